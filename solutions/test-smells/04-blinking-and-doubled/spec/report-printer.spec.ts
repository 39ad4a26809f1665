import { Any, SettableClock } from "@redbar/testkit";
import { describe, expect, it } from "vitest";
import { type Invoice, ReportPrinter } from "../src/index.js";

describe("a report's header", () => {
  it("should begin with its number and the customer (rule 1)", () => {
    // GIVEN
    const customer = Any.string();

    // WHEN
    const [title] = aPrinter().print(customer, []);

    // THEN
    expect(title).toBe(`Report 1 for ${customer}`);
  });

  it("should be numbered by its own printer, whoever it is for (rule 2)", () => {
    // GIVEN
    const [printer, other] = [aPrinter(), aPrinter()];

    // WHEN
    const reports = [printer, printer, other, printer].map((each) => each.print(Any.string(), []));

    // THEN
    expect(reports.map(([title]) => title.split(" ")[1])).toEqual(["1", "2", "1", "3"]);
  });

  it("should give the date in UTC at the time of printing (rule 3)", () => {
    // GIVEN
    const clock = new SettableClock(new Date("2031-03-09T23:59:59.999Z"));
    const printer = new ReportPrinter(clock);

    // WHEN
    const [, beforeMidnight] = printer.print(Any.string(), []);
    clock.advance(1);
    const [, atMidnight] = printer.print(Any.string(), []);

    // THEN
    expect([beforeMidnight, atMidnight]).toEqual(["Issued 2031-03-09", "Issued 2031-03-10"]);
  });
});

describe("a report's body", () => {
  it("should list unpaid invoices in the order given (rule 4)", () => {
    // GIVEN references and amounts that are sorted neither way
    const invoices = [
      anInvoice({ reference: "INV-8", cents: 3550 }),
      anInvoice({ reference: "INV-9", cents: 120000 }),
      anInvoice({ reference: "INV-7", cents: 5 }),
    ];

    // WHEN
    const report = aPrinter().print(Any.string(), invoices);

    // THEN
    expect(bodyOf(report)).toEqual(["INV-8: 35.50", "INV-9: 1200.00", "INV-7: 0.05"]);
  });

  it("should leave out paid invoices (rule 5)", () => {
    // GIVEN
    const [paid, unpaid] = [anInvoice({ isPaid: true }), anInvoice()];

    // WHEN
    const report = aPrinter().print(Any.string(), [paid, unpaid]);

    // THEN
    expect(bodyOf(report)).toEqual([expect.stringContaining(unpaid.reference)]);
  });

  it("should mark an invoice from the millisecond after it is due (rule 6)", () => {
    // GIVEN
    const now = Any.date();
    const invoices = [anInvoice({ dueAt: now }), anInvoice({ dueAt: new Date(now.getTime() - 1) })];

    // WHEN
    const report = aPrinter(now).print(Any.string(), invoices);

    // THEN
    expect(bodyOf(report).filter((line) => line.endsWith(" OVERDUE"))).toEqual([
      expect.stringContaining(invoices[1].reference),
    ]);
  });

  it.each([0, 2])("should say that there is nothing to pay, given %i paid invoices and no other (rule 7)", (count) => {
    // GIVEN
    const invoices = Any.arrayOf(() => anInvoice({ isPaid: true }), count);

    // WHEN
    const report = aPrinter().print(Any.string(), invoices);

    // THEN
    expect(bodyOf(report)).toEqual(["Nothing to pay"]);
  });
});

describe("a report's footer", () => {
  it("should add up the unpaid invoices (rule 8)", () => {
    // GIVEN
    const invoices = [anInvoice({ cents: 12000 }), anInvoice({ isPaid: true }), anInvoice({ cents: 3555 })];

    // WHEN
    const report = aPrinter().print(Any.string(), invoices);

    // THEN
    expect(report.at(-1)).toBe("Total: 155.55");
  });

  it("should be there when there is nothing to add up (rule 8)", () => {
    // WHEN
    const report = aPrinter().print(Any.string(), []);

    // THEN
    expect(report.at(-1)).toBe("Total: 0.00");
  });
});

/** Unless a test chooses the time, it is earlier than any `Any.date()`, so that nothing is overdue. */
function aPrinter(now = new Date(0)) {
  return new ReportPrinter(new SettableClock(now));
}

function anInvoice(traits: Partial<Invoice> = {}): Invoice {
  return { reference: Any.string(), cents: Any.integer(), dueAt: Any.date(), isPaid: false, ...traits };
}

/** The one place that knows how many lines the header and the footer take. */
function bodyOf(report: string[]) {
  return report.slice(2, -1);
}
