import { Any } from "@redbar/testkit";
import { describe, expect, it } from "vitest";
import { CommissionsReport } from "../src/commissions-report.js";
import { ledgerWith, type Seller } from "../src/given/ledger.js";

describe("CommissionsReport", () => {
  it("should give a seller 7% of their sales, rounded down", () => {
    const name = Any.string();

    expect(rowsFor({ name, soldCents: 10_013 })).toEqual([`${name}: 700`]);
  });

  it("should list a seller who has sold for one cent", () => {
    expect(rowsFor({ name: Any.string(), soldCents: 1 })).toHaveLength(1);
  });

  it("should leave out a seller who has sold nothing", () => {
    expect(rowsFor({ name: Any.string(), soldCents: 0 })).toEqual([]);
  });
});

function rowsFor(...sellers: Seller[]) {
  return new CommissionsReport(ledgerWith({ sellers })).lines();
}
