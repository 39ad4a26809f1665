import type { OpenExercise } from "@redbar/testkit/exercise";

const withoutJson = [
  { find: "asJson(month: string): string;", replace: "" },
  { find: "asJson: (month) => … )),", replace: "" },
];

export default {
  kind: "design",

  hints: [
    "Read an invoice aloud to somebody who writes it down. What do you say, and in which order? Nothing that you say is a comma or a quote.",
    "Write the first unit test for an invoice, as if something wanted to hear its content. Each thing that it hears is a message of a role. Test the CSV by sending it those messages, with no invoice at all.",
    "You need three kinds of code. One turns the ledger's vouchers into your own invoices. One knows what an invoice has to say: its heading, its lines and its total. One turns that into rows. Use a new one of the last kind for each export.",
  ],

  stages: {
    2: {
      hints: [
        "Which of your code knows about commas and rows? Only that needs a twin.",
        "Let the new format get exactly what the CSV gets: amounts and totals that are already worked out.",
      ],
    },
    3: {
      hints: [
        "Both rules change what a document says. Neither changes how a format writes it down.",
        "A credit note can wrap an invoice, and turn the sign of each amount on its way out. Hidden lines can be summed up before any format hears of them.",
      ],
    },
  },

  earlier: {
    2: [
      { find: 'import { CreditNote } from "./credit-note.js";', replace: "" },
      { find: 'import { summaryOf } from "./hidden-lines.js";', replace: "" },
      { find: "{ no, type, buyer, positions }: Voucher", replace: "{ no, buyer, positions }: Voucher" },
      { find: "const shown = … : invoice;", replace: "return new Invoice(no, buyer.name, positions.map(lineFrom));" },
      { find: 'const isHidden = … ("hidden");', replace: "" },
    ],
    1: [{ find: 'import { JsonFile } from "./json-file.js";', replace: "" }, ...withoutJson],
  },

  alternatives: [
    {
      name: "records",
      differs: "turns each voucher into a plain record, formats it in pure functions, and indents its JSON",
      shares: ["spec/exporter.spec.ts"],
      earlier: {
        2: [
          {
            find: "const sign = … centsOf(voucher.positions),",
            replace:
              "const lines = voucher.positions.map((each) => ({ item: each.text, quantity: each.qty, cents: centsOf([each]) }));\n  return { totalCents: centsOf(voucher.positions),",
          },
        ],
        1: [{ find: 'import { jsonOf } from "./json.js";', replace: "" }, ...withoutJson],
      },
    },
  ],

  naive: {
    differs: "walks through the ledger's data once for each format",
    earlier: {
      1: [
        { find: "asJson(month: string): string;", replace: "" },
        { find: "asJson(month) { … JSON.stringify(invoices); },", replace: "" },
      ],
    },
  },

  wrong: [
    {
      name: "one-function",
      dodges: "reads the ledger and writes the text in one function, with tests at the edge only",
      refusedBy: "clean",
      from: "naive",
    },
    {
      name: "renamed-and-copied",
      dodges: "renames the ledger's fields, and then works out the lines once for each format",
      refusedBy: "clean",
      from: "naive",
      stages: [3],
    },
    {
      name: "edge-tests",
      dodges: "keeps documents and formats apart, but tests them only through the edge",
      refusedBy: "clean",
      edgeTests: true,
      stages: [3],
    },
    {
      name: "copied-format",
      dodges: "adds JSON by reading the ledger and working out the amounts a second time",
      refusedBy: "clean",
      from: "records",
      stages: [2],
      edits: [
        {
          find: "jsonOf(statementsOf(month))",
          replace: `jsonOf(ledger.vouchersIn(month).map(({ no, buyer, positions }) => {
            const lines = positions.map((each) => ({ item: each.text, quantity: each.qty, cents: each.qty * each.unit_cents }));
            return { number: no, customer: buyer.name, lines, totalCents: lines.reduce((sum, { cents }) => sum + cents, 0) };
          }))`,
        },
      ],
    },
  ],

  excused: [
    {
      operator: "ArrayDeclaration",
      code: "[]",
      file: "src/csv-file.ts",
      reason: "Every document sends its heading before its first row, so the first value is never used.",
    },
  ],

  design: {
    "no-text-handling-in-adapter": true,
    "use-in-one-place": { members: ["text", "unit_cents"] },
    "no-repeated-text": { texts: ["Other"] },
  },
  unitTests: true,
} satisfies OpenExercise;
