import { expect, it } from "vitest";
import { createExporter } from "../src/index.js";
import { ink, inMarch, march, paper, voucher } from "./vouchers.js";

it("should write an object for each invoice (rule 7)", () => {
  const outside = inMarch(voucher([paper, ink]), voucher([], { no: "A-9", buyer: { name: 'Bob, "B"' } }));

  expect(JSON.parse(createExporter(outside).asJson(march))).toEqual([
    {
      number: "A-17",
      customer: "Ann",
      lines: [
        { item: "Paper", quantity: 3, cents: 1350 },
        { item: "Ink", quantity: 1, cents: 2005 },
      ],
      totalCents: 3355,
    },
    { number: "A-9", customer: 'Bob, "B"', lines: [], totalCents: 0 },
  ]);
});

it("should write an empty array for a month with no invoices, after another export (rule 7)", () => {
  const exporter = createExporter(inMarch());
  exporter.asJson("2030-02");

  expect(JSON.parse(exporter.asJson(march))).toEqual([]);
});
