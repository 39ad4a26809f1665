import { expect, it } from "vitest";
import { createFrameValidator } from "../src/index.js";
import { problemsIn } from "../src/problems.js";
import { goodFrame } from "./good-frame.js";

it("should find nothing in a good frame", () => {
  expect(problemsIn(goodFrame())).toEqual([]);
});

it.each([
  { field: "turbine", value: "", reason: "empty" },
  { field: "wind", value: NaN, reason: "not-whole" },
  { field: "power", value: NaN, reason: "not-whole" },
  { field: "site", value: "", reason: "empty" },
  { field: "vibration", value: NaN, reason: "not-whole" },
])("should name a bad $field", ({ field, value, reason }) => {
  expect(problemsIn(goodFrame({ [field]: value }))).toEqual([{ field, reason }]);
});

it("should list problems in the frame's order", () => {
  const problems = createFrameValidator().validate(goodFrame({ turbine: "", power: NaN }));

  expect(problems.map(({ field }) => field)).toEqual(["turbine", "power"]);
});
