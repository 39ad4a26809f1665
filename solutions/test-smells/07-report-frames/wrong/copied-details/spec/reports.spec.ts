import { expect, it } from "vitest";
import { CommissionsReport } from "../src/commissions-report.js";
import { ledgerWith } from "../src/given/ledger.js";
import { officeWith } from "../src/given/office.js";
import { createReports } from "../src/index.js";
import { SalesReport } from "../src/sales-report.js";
import { StockReport } from "../src/stock-report.js";
const details = { company: "Acme", user: "Ann", today: "2030-03-01", helpDesk: "help" };
const framed = (title: string, rows: string[], count: string) => [
  `Acme: ${title}`,
  "Printed for Ann on 2030-03-01",
  ...rows,
  `${count}. Questions to help`,
];
it.each([
  [true, ["jam: 3"], "1 row"],
  [false, ["tea: 4", "jam: 3"], "2 rows"],
])("should list sales %s", (isCancelled, rows, count) => {
  expect(
    new SalesReport(
      ledgerWith({
        sales: [
          { product: "tea", cents: 4, isCancelled },
          { product: "jam", cents: 3, isCancelled: false },
        ],
      }),
      () => details,
    ).lines(),
  ).toEqual(framed("Sales", rows, count));
});
it.each([
  [0, [], "0 rows"],
  [1, ["Bob: 0"], "1 row"],
  [10_028, ["Bob: 701"], "1 row"],
])("should pay for %i", (soldCents, rows, count) => {
  expect(
    new CommissionsReport(
      ledgerWith({
        sellers: [
          { name: "Z", soldCents: 0 },
          { name: "Bob", soldCents },
        ],
      }),
      () => details,
    ).lines(),
  ).toEqual(framed("Commissions", rows, count));
});
it.each([
  [0, "jam: sold out"],
  [1, "jam: 1, reserve 250"],
  [2, "jam: 2, reserve 501"],
])("should show a stock of %i", (count, row) => {
  expect(
    new StockReport(
      ledgerWith({
        items: [
          { product: "jam", count, priceCents: 5019 },
          { product: "tea", count: 0, priceCents: 1 },
        ],
      }),
    ).lines(),
  ).toEqual([row, "tea: sold out"]);
});
it("should wire", () => {
  const reports = createReports({ ledger: ledgerWith(), office: officeWith(details) });
  expect([reports.sales.lines(), reports.commissions.lines(), reports.stock.lines()]).toEqual([
    framed("Sales", [], "0 rows"),
    framed("Commissions", [], "0 rows"),
    [],
  ]);
});
