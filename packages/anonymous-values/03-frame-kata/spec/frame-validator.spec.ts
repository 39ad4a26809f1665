import { describe, expect, it } from "vitest";
import { Frame } from "../src/given/vendor/frame-v1.js";
import { createFrameValidator } from "../src/index.js";

describe("The frame validator", () => {
  it("should name the one field that is bad", () => {
    // GIVEN
    const frame = new Frame("T7", 5000, 80);

    // WHEN
    const problems = createFrameValidator().validate(frame);

    // THEN
    expect(problems).toEqual([{ field: "wind", reason: "too-high" }]);
  });
});
