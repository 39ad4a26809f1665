import { expect, it } from "vitest";
import { createFrameValidator } from "../src/index.js";
import { specifyField } from "./fields.js";
import { frameWith } from "./frames.js";

it("should list the new fields after the old ones (rules 1, 7)", () => {
  const problems = createFrameValidator().validate(frameWith({ power: NaN, site: "", vibration: NaN }));

  expect(problems.map(({ field }) => field)).toEqual(["power", "site", "vibration"]);
});

specifyField("site", "label", 7);
specifyField("vibration", "measurement", 7);
