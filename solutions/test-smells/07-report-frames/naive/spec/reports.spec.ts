import { describe, expect, it } from "vitest";
import { ledgerWith } from "../src/given/ledger.js";
import { officeWith } from "../src/given/office.js";
import { createReports } from "../src/index.js";

const office = officeWith({ company: "Acme", user: "Ann", today: "2030-03-01", helpDesk: "help@example.com" });

describe("The sales report", () => {
  it("should have a row for each sale", () => {
    const ledger = ledgerWith({
      sales: [
        { product: "tea", cents: 450, isCancelled: false },
        { product: "jam", cents: 320, isCancelled: false },
      ],
    });

    expect(createReports({ ledger, office }).sales.lines()).toEqual([
      "Acme: Sales",
      "Printed for Ann on 2030-03-01",
      "tea: 450",
      "jam: 320",
      "2 rows. Questions to help@example.com",
    ]);
  });

  it("should leave out a cancelled sale", () => {
    const ledger = ledgerWith({
      sales: [
        { product: "tea", cents: 450, isCancelled: true },
        { product: "jam", cents: 320, isCancelled: false },
      ],
    });

    expect(createReports({ ledger, office }).sales.lines()).toEqual([
      "Acme: Sales",
      "Printed for Ann on 2030-03-01",
      "jam: 320",
      "1 row. Questions to help@example.com",
    ]);
  });
});

describe("The commissions report", () => {
  it("should give a seller 7% of their sales, rounded down", () => {
    const ledger = ledgerWith({ sellers: [{ name: "Bob", soldCents: 10_013 }] });

    expect(createReports({ ledger, office }).commissions.lines()).toEqual([
      "Acme: Commissions",
      "Printed for Ann on 2030-03-01",
      "Bob: 700",
      "1 row. Questions to help@example.com",
    ]);
  });

  it("should list only those who have sold something", () => {
    const ledger = ledgerWith({
      sellers: [
        { name: "Bob", soldCents: 1 },
        { name: "Cem", soldCents: 0 },
        { name: "Dee", soldCents: 2 },
      ],
    });

    expect(createReports({ ledger, office }).commissions.lines()).toEqual([
      "Acme: Commissions",
      "Printed for Ann on 2030-03-01",
      "Bob: 0",
      "Dee: 0",
      "2 rows. Questions to help@example.com",
    ]);
  });
});

describe("The stock report", () => {
  it("should reserve 5% of an item's worth", () => {
    const ledger = ledgerWith({ items: [{ product: "jam", count: 2, priceCents: 5000 }] });

    expect(createReports({ ledger, office }).stock.lines()).toEqual(["jam: 2, reserve 500"]);
  });

  it("should round the reserve down", () => {
    const ledger = ledgerWith({ items: [{ product: "jam", count: 1, priceCents: 39 }] });

    expect(createReports({ ledger, office }).stock.lines()).toEqual(["jam: 1, reserve 1"]);
  });

  it("should show what is sold out", () => {
    const ledger = ledgerWith({
      items: [
        { product: "jam", count: 0, priceCents: 320 },
        { product: "tea", count: 0, priceCents: 450 },
      ],
    });

    expect(createReports({ ledger, office }).stock.lines()).toEqual(["jam: sold out", "tea: sold out"]);
  });
});
