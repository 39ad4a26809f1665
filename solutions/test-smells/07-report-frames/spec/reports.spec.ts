import { describe, expect, it } from "vitest";
import { ledgerWith } from "../src/given/ledger.js";
import { createReports } from "../src/index.js";
import { anyOffice } from "./any-office.js";

describe("The reports", () => {
  it.each([
    ["sales", "Sales"],
    ["commissions", "Commissions"],
  ] as const)("should frame %s under the title %s", (report, title) => {
    const [first] = createReports({ ledger: ledgerWith(), office: anyOffice() })[report].lines();

    expect(first).toContain(title);
  });

  it("should leave the stock with no frame", () => {
    expect(createReports({ ledger: ledgerWith(), office: anyOffice() }).stock.lines()).toEqual([]);
  });
});
