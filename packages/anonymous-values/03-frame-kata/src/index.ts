import type { FrameValidator } from "./frame-validator.js";

export function createFrameValidator(): FrameValidator {
  throw new Error("Not implemented");
}
