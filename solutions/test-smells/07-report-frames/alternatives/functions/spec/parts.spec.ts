import { expect, it } from "vitest";
import { frame } from "../src/frame.js";
import { ledgerWith } from "../src/given/ledger.js";
import { officeWith } from "../src/given/office.js";
import { createReports } from "../src/index.js";
import { commissionRows, salesRows, stockRows } from "../src/rows.js";

const office = officeWith({ company: "Acme", user: "Ann", today: "2030-03-01", helpDesk: "Bob" });

it.each([
  { rows: ["a"], footer: "1 row. Questions to Bob" },
  { rows: ["a", "b"], footer: "2 rows. Questions to Bob" },
])("should frame $rows with a header and a footer", ({ rows, footer }) => {
  expect(frame(office, "News", rows)).toEqual(["Acme: News", "Printed for Ann on 2030-03-01", ...rows, footer]);
});

it("should list the sales that stand", () => {
  const sales = [true, false].map((isCancelled) => ({ product: "tea", cents: 450, isCancelled }));

  expect(salesRows(sales)).toEqual(["tea: 450"]);
});

it("should pay those who have sold, rounding down", () => {
  const sellers = [0, 1, 10_013].map((soldCents) => ({ name: "Cem", soldCents }));

  expect(commissionRows(sellers)).toEqual(["Cem: 0", "Cem: 700"]);
});

it("should show the reserve of what is not sold out", () => {
  const items = [0, 2].map((count) => ({ product: "jam", count, priceCents: 5009 }));

  expect(stockRows(items)).toEqual(["jam: sold out", "jam: 2, reserve 500"]);
});

it("should give each report its title, if it has one", () => {
  const { sales, commissions, stock } = createReports({ ledger: ledgerWith(), office });

  expect([sales.lines()[0], commissions.lines()[0]]).toEqual(["Acme: Sales", "Acme: Commissions"]);
  expect(stock.lines()).toEqual([]);
});
