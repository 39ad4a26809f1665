import type { Problem } from "./given/problem.js";
import type { Frame } from "./given/vendor/frame-v2.js";

export interface FrameValidator {
  validate(frame: Frame): Problem[];
}
