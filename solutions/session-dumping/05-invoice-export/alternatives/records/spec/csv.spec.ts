import { expect, it } from "vitest";
import { csvOf } from "../src/csv.js";

it.each([
  ["Ann", "Ann"],
  ["Miller, Ann", '"Miller, Ann"'],
  ['"Ink"', '"""Ink"""'],
])("should write the customer %j as %j", (customer, field) => {
  expect(csvOf([{ number: "A-17", customer, lines: [], totalCents: 5 }])).toContain(`A-17,${field},TOTAL,,0.05\r\n`);
});
