import { Frame } from "../src/given/vendor/frame-v2.js";
import { range } from "../src/values.js";

/** The one place that knows a good value for every field. */
export function goodFrame(but: Partial<Frame> = {}): Frame {
  return { ...new Frame("T7", range.min, range.min, "NORTH", range.min), ...but };
}
