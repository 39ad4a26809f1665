import type { Exercise } from "@redbar/testkit/exercise";

export default {
  kind: "repair",

  hints: [
    "What does each test depend on that it does not create? And if the word `Report` changed, how many tests ought to fail?",
    "Give each test its own printer and its own `SettableClock`. A test of numbering prints all its reports itself. Then give each line of the report one owner: the title, the date, the body and the total each get tests that look at nothing else.",
    "Write `bodyOf(report)` as `report.slice(2, -1)`, and `anInvoice({ … })` with defaults. Now that you control the time, print on both sides of midnight with one printer, and have an invoice due exactly now. Number reports for different customers, and try a customer who has paid everything.",
  ],

  faults: [
    {
      story: "the customer's name was printed in capitals",
      rule: 1,
      hint: "Once the header is out of the other tests, one test must still own it. Would its customer look any different in capitals?",
      edits: [{ find: "for ${customer}", replace: "for ${customer.toUpperCase()}" }],
    },
    {
      story: "every report was number 1",
      rule: 2,
      hint: "Does any one test print twice?",
      edits: [{ find: "this.printed++;", replace: "this.printed = 1;" }],
    },
    {
      story: "the numbers started again with each new customer",
      rule: 2,
      hint: "Are your numbered reports all for one customer?",
      edits: [
        { find: "private printed = 0;", replace: "private printed = 0; private customer?: string;" },
        {
          find: "this.printed++;",
          replace: "this.printed = customer === this.customer ? this.printed + 1 : 1; this.customer = customer;",
        },
      ],
    },
    {
      story: "a printer that was left running kept the date of its first report",
      rule: 3,
      hint: "Does the clock ever move during a printer's life?",
      edits: [
        { find: "private printed = 0;", replace: "private printed = 0; private now?: Date;" },
        { find: "const now = this.clock.now();", replace: "const now = (this.now ??= this.clock.now());" },
      ],
    },
    {
      story: "the invoices were sorted by reference",
      rule: 4,
      hint: "Would your invoices look any different if they were sorted?",
      edits: [
        {
          find: "return unpaid.map(",
          replace: "return unpaid.toSorted((a, b) => a.reference.localeCompare(b.reference)).map(",
        },
      ],
    },
    {
      story: "five cents were printed as 0.50",
      rule: 4,
      hint: "Which amounts need a zero after the point?",
      edits: [
        {
          find: "(cents / 100).toFixed(2)",
          replace: '`${Math.trunc(cents / 100)}.${String(cents % 100).padEnd(2, "0")}`',
        },
      ],
    },
    {
      story: "paid invoices were listed along with unpaid ones",
      rule: 5,
      hint: "Does any customer of yours have both kinds?",
      edits: [{ find: "body(unpaid, now)", replace: "body(unpaid.length > 0 ? invoices : [], now)" }],
    },
    {
      story: "no invoice was ever marked overdue",
      rule: 6,
      hint: "Is the clock ever later than an invoice's date?",
      edits: [{ find: 'now > dueAt ? " OVERDUE" : ""', replace: '""' }],
    },
    {
      story: "an invoice was overdue at the very moment that it was due",
      rule: 6,
      hint: "Your dates are long ago or far ahead. What about exactly now?",
      edits: [{ find: "now > dueAt", replace: "now >= dueAt" }],
    },
    {
      story: "a report with nothing to pay did not say so",
      rule: 7,
      hint: "What stands between the header and the footer when there is no invoice?",
      edits: [{ find: 'return ["Nothing to pay"];', replace: "return [];" }],
    },
    {
      story: "a customer who had paid everything got an empty list",
      rule: 7,
      hint: "There are two ways to owe nothing.",
      edits: [
        {
          find: "...body(unpaid, now)",
          replace: "...(invoices.length > 0 && unpaid.length === 0 ? [] : body(unpaid, now))",
        },
      ],
    },
    {
      story: "the total included invoices that were paid",
      rule: 8,
      hint: "The footer has tests of its own now. Do they have a paid invoice?",
      edits: [{ find: "footer(unpaid)]", replace: "footer(invoices)]" }],
    },
  ],

  alternatives: [{ name: "line-by-line", differs: "builds the report in one loop, and reads the clock for each line" }],

  smells: ["no-real-time", "blinking", "specified-more-than-once"],
  smellAlsoFails: ["catches"],

  wrong: [
    {
      name: "fixed-date-only",
      dodges: "fixes the date, and leaves tests that share a printer and repeat the header",
      refusedBy: "clean",
      keeps: ["spec"],
      edits: [
        {
          file: "spec/report-printer.spec.ts",
          find: "const now = new Date();",
          replace: `const now = new Date("2030-01-01");`,
        },
      ],
    },
    {
      name: "real-clock-in-a-helper",
      dodges: "reads the real clock in a builder",
      refusedBy: "clean",
      edits: [
        {
          file: "spec/report-printer.spec.ts",
          find: "dueAt: Any.date(), isPaid: false, ...traits",
          replace: "dueAt: new Date(Date.now() + 1000), isPaid: false, ...traits",
        },
      ],
    },
  ],
} satisfies Exercise;
