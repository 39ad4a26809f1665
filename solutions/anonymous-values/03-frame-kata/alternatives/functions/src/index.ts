import type { FrameValidator } from "./frame-validator.js";
import { problemsIn } from "./problems.js";

export function createFrameValidator(): FrameValidator {
  return { validate: problemsIn };
}
