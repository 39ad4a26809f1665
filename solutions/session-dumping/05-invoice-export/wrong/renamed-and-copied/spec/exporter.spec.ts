import { describe, expect, it } from "vitest";
import { MemoryLedger } from "../src/given/vendor/ledger.js";
import { createExporter } from "../src/index.js";

describe("The exporter", () => {
  it("should write an invoice as CSV", () => {
    // GIVEN
    const positions = [{ text: "Paper", qty: 3, unit_cents: 450, flags: [] }];
    const ledger = new MemoryLedger({
      "2030-03": [{ no: "A-17", type: "invoice", buyer: { name: "Ann" }, positions }],
    });

    // WHEN
    const csv = createExporter({ ledger }).asCsv("2030-03");

    // THEN
    expect(csv.split("\r\n")).toEqual([
      "number,customer,item,quantity,amount",
      "A-17,Ann,Paper,3,13.50",
      "A-17,Ann,TOTAL,,13.50",
      "",
    ]);
  });
});
it("should write JSON", () => {
  const ledger = new MemoryLedger({
    m: [
      { no: "1", type: "invoice", buyer: { name: "A" }, positions: [{ text: "P", qty: 3, unit_cents: 5, flags: [] }] },
    ],
  });
  expect(JSON.parse(createExporter({ ledger }).asJson("m"))).toEqual([
    { number: "1", customer: "A", lines: [{ item: "P", quantity: 3, cents: 15 }], totalCents: 15 },
  ]);
});
