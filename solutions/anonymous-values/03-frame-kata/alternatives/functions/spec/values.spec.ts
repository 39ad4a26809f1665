import { expect, it } from "vitest";
import { checkLabel, checkMeasurement, range } from "../src/values.js";

it("should know the range of the sensors", () => {
  expect(range).toEqual({ min: 800, max: 4000 });
});

it.each([
  [range.min - 1, "too-low"],
  [range.min, null],
  [range.max, null],
  [range.max + 1, "too-high"],
  [range.min - 0.5, "not-whole"],
  [Infinity, "not-whole"],
])("should judge the measurement %d as %s", (value, reason) => {
  expect(checkMeasurement(value)).toBe(reason);
});

it.each([
  ["", "empty"],
  ["A", null],
  ["ABCD1234", null],
  ["ABCD1234?", "too-long"],
  ["aB", "bad-character"],
  ["Ab", "bad-character"],
])("should judge the label %j as %s", (text, reason) => {
  expect(checkLabel(text)).toBe(reason);
});
