import { expect, it } from "vitest";
import { createExporter } from "../src/index.js";
import { header, ink, inMarch, march, paper, rowsOf, voucher } from "./vouchers.js";

it("should write the header alone for a month with no invoices (rule 1)", () => {
  expect(createExporter(inMarch()).asCsv(march)).toBe(header);
});

it("should write a row for each line, in order (rule 2)", () => {
  const outside = inMarch(voucher([paper, ink]), voucher([ink], { no: "A-9", buyer: { name: "Bob" } }));

  const rows = rowsOf(createExporter(outside).asCsv(march)).filter((row) => /Paper|Ink/.test(row));

  expect(rows.map((row) => row.replace(/,[^,]*$/, ""))).toEqual([
    "A-17,Ann,Paper,3",
    "A-17,Ann,Ink,1",
    "A-9,Bob,Ink,1",
  ]);
});

it("should write quantity times price, in euros (rule 3)", () => {
  expect(rowsOf(createExporter(inMarch(voucher([paper]))).asCsv(march))[0]).toMatch(/,13\.50$/);
});

it("should end each invoice with its own total (rule 4)", () => {
  const outside = inMarch(voucher([paper, ink]), voucher([], { no: "A-9" }));

  expect(rowsOf(createExporter(outside).asCsv(march)).slice(2)).toEqual([
    "A-17,Ann,TOTAL,,33.55",
    "A-9,Ann,TOTAL,,0.00",
  ]);
});

it.each([
  ["a,b", '"a,b"'],
  ['a "b"', '"a ""b"""'],
  ["a\nb", '"a\nb"'],
  ["a\rb", '"a\rb"'],
  ["a b", "a b"],
])("should write the field %j as %j (rule 5)", (text, field) => {
  const outside = inMarch(voucher([{ ...ink, text }], { no: text, buyer: { name: text } }));

  expect(createExporter(outside).asCsv(march)).toContain(`\r\n${field},${field},${field},`);
});

it("should keep nothing of an earlier export (rule 6)", () => {
  const exporter = createExporter(inMarch());
  exporter.asCsv("2030-02");

  expect(exporter.asCsv(march)).not.toContain("A-1");
});
