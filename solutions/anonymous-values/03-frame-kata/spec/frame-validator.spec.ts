import { describe, expect, it } from "vitest";
import { createFrameValidator } from "../src/index.js";
import { anyFrame } from "./any-frame.js";

describe("The frame validator", () => {
  it("should use the real rules for labels and measurements", () => {
    // GIVEN
    const frame = { ...anyFrame(), turbine: "", wind: NaN };

    // WHEN
    const [first, second] = createFrameValidator().validate(frame);

    // THEN
    expect(first).toEqual({ field: "turbine", reason: "empty" });
    expect(second).toEqual({ field: "wind", reason: "not-whole" });
  });
});
