import { awkward, fc, scenario } from "@redbar/testkit/scenarios";

type Code = typeof import("./src/index.js");

const DAY = 86_400_000;
const invoice = fc.record({
  reference: fc.oneof(fc.constantFrom("INV-9", "INV-7", "INV-10"), awkward.word()),
  cents: fc.oneof(fc.constantFrom(100, 0, 5, 29, 50, 1005, 120_000), awkward.integer(0, 1e11)),
  dueInMs: fc.constantFrom(DAY, 0, 1, -1, -DAY),
  isPaid: fc.constantFrom(false, false, true),
});
const report = fc.record({
  passesMs: fc.constantFrom(0, 1, DAY, 40 * DAY),
  printer: fc.constantFrom(0, 0, 0, 1),
  customer: awkward.phrase(),
  invoices: fc.array(invoice, { maxLength: 4 }),
});

/** Checks run in UTC, where the local date would pass for the UTC one. */
function inTimeZone<Result>(zone: string, action: () => Result): Result {
  const before = process.env.TZ;
  process.env.TZ = zone;
  try {
    return action();
  } finally {
    if (before === undefined) delete process.env.TZ;
    else process.env.TZ = before;
  }
}

export default [
  scenario({
    name: "two printers print reports while time passes",
    input: fc.record({
      start: fc.constantFrom("2031-03-09T12:00Z", "2031-12-31T23:59:59.999Z", "2032-02-29T00:00Z"),
      reports: fc.array(report, { minLength: 1, maxLength: 4 }),
    }),
    runs: 100,
    play({ ReportPrinter }: Code, { start, reports }, world) {
      let now = Date.parse(start);
      const clock = world.role("clock", { now: () => new Date(now) });
      const printers = [new ReportPrinter(clock), new ReportPrinter(clock)];
      for (const { passesMs, printer, customer, invoices } of reports) {
        now += passesMs;
        const given = invoices.map(({ dueInMs, ...fields }) => ({ ...fields, dueAt: new Date(now + dueInMs) }));
        const lines = printers[printer].print(customer, given);

        const [title = "", issued] = lines;
        const body = lines.slice(2, -1);
        const unpaid = invoices.filter(({ isPaid }) => !isPaid).length;
        world.compare(1, "the first line, with N for its number", title.replace(/\d+/, "N"));
        world.compare(2, "the first line", title);
        world.compare(3, "the second line", issued);
        const unmarked = body.map((line) => line.replace(/ OVERDUE$/, ""));
        world.compare(
          unpaid === 0 ? 7 : unpaid < invoices.length ? 5 : 4,
          "the invoices' lines, without OVERDUE",
          unmarked,
        );
        world.compare(6, "the invoices' lines", body);
        world.compare(8, "the last line", lines.at(-1));
      }
    },
  }),

  scenario({
    name: "a report is printed where the local date is not the one in UTC",
    input: fc.constant({ zone: "Asia/Tokyo", now: "2031-12-31T23:30Z" }),
    runs: 1,
    play({ ReportPrinter }: Code, { zone, now }, world) {
      world.note(`the machine's time zone is ${zone}`);
      const clock = world.role("clock", { now: () => new Date(now) });
      const [, issued] = inTimeZone(zone, () => new ReportPrinter(clock).print("Acme", []));
      world.compare(3, "the second line", issued);
    },
  }),
];
