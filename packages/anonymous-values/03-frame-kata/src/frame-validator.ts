import type { Problem } from "./given/problem.js";
import type { Frame } from "./given/vendor/frame-v1.js";

export interface FrameValidator {
  validate(frame: Frame): Problem[];
}
