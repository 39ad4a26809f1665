import { expect, it } from "vitest";
import { createFrameValidator } from "../src/index.js";
import { specifyField } from "./fields.js";
import { frameWith } from "./frames.js";

it("should find no problem in a good frame (rule 1)", () => {
  expect(createFrameValidator().validate(frameWith({}))).toEqual([]);
});

it("should list every bad field, in the frame's order (rule 1)", () => {
  const problems = createFrameValidator().validate(frameWith({ turbine: "", wind: NaN, power: NaN }));

  expect(problems.map(({ field }) => field)).toEqual(["turbine", "wind", "power"]);
});

specifyField("turbine", "label", 2);
specifyField("wind", "measurement", 2);
specifyField("power", "measurement", 2);
