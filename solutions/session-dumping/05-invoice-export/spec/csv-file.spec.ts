import { Any } from "@redbar/testkit";
import { describe, expect, it } from "vitest";
import { CsvFile } from "../src/csv-file.js";

describe("CsvFile", () => {
  it("should repeat the number and the customer in each row of a document", () => {
    // GIVEN
    const file = new CsvFile();

    // WHEN
    file.begin("A-17", "Ann");
    file.line({ item: "Paper", quantity: 3, cents: 1350 });
    file.end(1405);

    // THEN
    expect(file.text().split("\r\n").slice(1)).toEqual(["A-17,Ann,Paper,3,13.50", "A-17,Ann,TOTAL,,14.05", ""]);
  });

  it.each([
    { customer: "Miller, Ann", field: '"Miller, Ann"' },
    { customer: 'The "Ink" Shop', field: '"The ""Ink"" Shop"' },
    { customer: "Ann\nBob", field: '"Ann\nBob"' },
    { customer: "Ann\rBob", field: '"Ann\rBob"' },
  ])("should quote $customer", ({ customer, field }) => {
    // GIVEN
    const file = new CsvFile();

    // WHEN
    file.begin(Any.string(), customer);
    file.end(Any.integer());

    // THEN
    expect(file.text()).toContain(`,${field},`);
  });
});
