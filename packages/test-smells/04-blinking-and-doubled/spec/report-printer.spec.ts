import { describe, expect, it } from "vitest";
import { ReportPrinter } from "../src/index.js";

const now = new Date();
const clock = { now: () => now };
const today = now.toISOString().slice(0, 10);
const longAgo = new Date("2020-01-01");
const farAhead = new Date("2040-01-01");

describe("ReportPrinter", () => {
  it("should list unpaid invoices in order", () => {
    const report = new ReportPrinter(clock).print("Acme", [
      { reference: "INV-9", cents: 3550, dueAt: farAhead, isPaid: false },
      { reference: "INV-7", cents: 12000, dueAt: farAhead, isPaid: false },
    ]);

    expect(report).toEqual(["Report 1 for Acme", `Issued ${today}`, "INV-9: 35.50", "INV-7: 120.00", "Total: 155.50"]);
  });

  it("should leave out paid invoices", () => {
    const report = new ReportPrinter(clock).print("Acme", [
      { reference: "INV-7", cents: 12000, dueAt: farAhead, isPaid: true },
      { reference: "INV-9", cents: 3550, dueAt: farAhead, isPaid: false },
    ]);

    expect(report).toEqual(["Report 1 for Acme", `Issued ${today}`, "INV-9: 35.50", "Total: 35.50"]);
  });

  it("should mark overdue invoices", () => {
    const report = new ReportPrinter(clock).print("Acme", [
      { reference: "INV-7", cents: 12000, dueAt: longAgo, isPaid: false },
    ]);

    expect(report).toEqual(["Report 1 for Acme", `Issued ${today}`, "INV-7: 120.00 OVERDUE", "Total: 120.00"]);
  });

  it("should print small amounts", () => {
    const report = new ReportPrinter(clock).print("Acme", [
      { reference: "INV-7", cents: 5, dueAt: farAhead, isPaid: false },
    ]);

    expect(report).toEqual(["Report 1 for Acme", `Issued ${today}`, "INV-7: 0.05", "Total: 0.05"]);
  });

  it("should say when there is nothing to pay", () => {
    const report = new ReportPrinter(clock).print("Acme", []);

    expect(report).toEqual(["Report 1 for Acme", `Issued ${today}`, "Nothing to pay", "Total: 0.00"]);
  });

  describe("numbering", () => {
    const printer = new ReportPrinter(clock);

    it("should start at 1", () => {
      expect(printer.print("Acme", [])).toEqual([
        "Report 1 for Acme",
        `Issued ${today}`,
        "Nothing to pay",
        "Total: 0.00",
      ]);
    });

    it("should go on with 2", () => {
      expect(printer.print("Acme", [])).toEqual([
        "Report 2 for Acme",
        `Issued ${today}`,
        "Nothing to pay",
        "Total: 0.00",
      ]);
    });
  });
});
