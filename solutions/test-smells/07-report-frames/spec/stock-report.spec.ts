import { Any } from "@redbar/testkit";
import { describe, expect, it } from "vitest";
import { type Item, ledgerWith } from "../src/given/ledger.js";
import { StockReport } from "../src/stock-report.js";

describe("StockReport", () => {
  it("should reserve 5% of an item's worth, rounded down", () => {
    const product = Any.string();

    expect(rowsFor({ product, count: 2, priceCents: 5009 })).toEqual([`${product}: 2, reserve 500`]);
  });

  it("should show an item with a count of zero as sold out", () => {
    const product = Any.string();

    expect(rowsFor({ product, count: 0, priceCents: Any.integer() })).toEqual([`${product}: sold out`]);
  });
});

function rowsFor(...items: Item[]) {
  return new StockReport(ledgerWith({ items })).lines();
}
