import { expect, it } from "vitest";
import { createExporter } from "../src/index.js";
import { ink, inMarch, march, paper, rowsOf, voucher } from "./vouchers.js";

it("should write a credit note's money as negative, in both formats (rule 8)", () => {
  const exporter = createExporter(inMarch(voucher([paper], { type: "credit" })));

  expect(rowsOf(exporter.asCsv(march))).toEqual(["A-17,Ann,Paper,3,-13.50", "A-17,Ann,TOTAL,,-13.50"]);
  expect(JSON.parse(exporter.asJson(march))).toMatchObject([{ lines: [{ cents: -1350 }], totalCents: -1350 }]);
});

it("should sum up hidden lines after the others, in both formats (rule 9)", () => {
  const positions = [
    { ...paper, flags: ["taxed", "hidden"] },
    { ...ink, flags: ["taxed"] },
    { ...ink, flags: ["hidden"] },
  ];
  const exporter = createExporter(inMarch(voucher(positions)));

  expect(rowsOf(exporter.asCsv(march))).toEqual([
    "A-17,Ann,Ink,1,20.05",
    "A-17,Ann,Other,1,33.55",
    "A-17,Ann,TOTAL,,53.60",
  ]);
  expect(JSON.parse(exporter.asJson(march))).toMatchObject([
    { lines: [{ item: "Ink" }, { item: "Other", quantity: 1, cents: 3355 }], totalCents: 5360 },
  ]);
});
