import { Any } from "@redbar/testkit";
import { describe, expect, it } from "vitest";
import { ledgerWith, type Sale } from "../src/given/ledger.js";
import { SalesReport } from "../src/sales-report.js";

describe("SalesReport", () => {
  it("should have a row for each sale", () => {
    const [first, second] = [aSale({ isCancelled: false }), aSale({ isCancelled: false })];

    expect(rowsFor(first, second)).toEqual([`${first.product}: ${first.cents}`, `${second.product}: ${second.cents}`]);
  });

  it("should leave out a cancelled sale", () => {
    expect(rowsFor(aSale({ isCancelled: true }))).toEqual([]);
  });
});

function aSale({ isCancelled }: Pick<Sale, "isCancelled">): Sale {
  return { product: Any.string(), cents: Any.integer(), isCancelled };
}

function rowsFor(...sales: Sale[]) {
  return new SalesReport(ledgerWith({ sales })).lines();
}
