import { expect, it } from "vitest";
import { validate } from "../src/all.js";
import { Frame } from "../src/given/vendor/frame-v2.js";
import { createFrameValidator } from "../src/index.js";
it("should accept limits", () => {
  expect(validate(new Frame("A", 800, 4000, "AZ09AZ09", 900))).toEqual([]);
});
it("should see low", () => {
  expect(validate(new Frame("T7", 799, 900, "S1", 900))).toEqual([{ field: "wind", reason: "too-low" }]);
});
it("should see high", () => {
  expect(validate(new Frame("T7", 900, 4001, "S1", 900))).toEqual([{ field: "power", reason: "too-high" }]);
});
it("should see fractions", () => {
  expect(validate(new Frame("T7", 900, 900, "S1", 0.5))).toEqual([{ field: "vibration", reason: "not-whole" }]);
});
it("should see empty", () => {
  expect(validate(new Frame("", 900, 900, "S1", 900))).toEqual([{ field: "turbine", reason: "empty" }]);
});
it("should see long", () => {
  expect(validate(new Frame("T7", 900, 900, "aaaaaaaaa", 900))).toEqual([{ field: "site", reason: "too-long" }]);
});
it("should see characters", () => {
  expect(validate(new Frame("Ta", 900, 900, "-S", 900))).toEqual([
    { field: "turbine", reason: "bad-character" },
    { field: "site", reason: "bad-character" },
  ]);
});
it("should work through the edge", () => {
  expect(createFrameValidator().validate(new Frame("T7", 5000, 900, "S1", 900))).toEqual([
    { field: "wind", reason: "too-high" },
  ]);
});
