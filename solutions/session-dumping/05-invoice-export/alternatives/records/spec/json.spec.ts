import { expect, it } from "vitest";
import { MemoryLedger } from "../src/given/vendor/ledger.js";
import { createExporter } from "../src/index.js";

it("should write an invoice as JSON (rule 7)", () => {
  const ledger = new MemoryLedger({
    "2030-03": [{ no: "A-17", type: "invoice", buyer: { name: "Ann" }, positions: [] }],
  });

  const json = createExporter({ ledger }).asJson("2030-03");

  expect(JSON.parse(json)).toEqual([{ number: "A-17", customer: "Ann", lines: [], totalCents: 0 }]);
});
