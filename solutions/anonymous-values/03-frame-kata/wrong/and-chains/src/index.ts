import { validate } from "./all.js";
import type { FrameValidator } from "./frame-validator.js";
export function createFrameValidator(): FrameValidator {
  return { validate };
}
