import type { Frame } from "./given/frame.js";
import type { Rule } from "./rule.js";

export class CheckedFrame {
  constructor(
    private readonly frame: Frame,
    private readonly numberRule: Rule<number>,
    private readonly textRule: Rule<string>,
  ) {}

  validate(): void {
    throw new Error("Not implemented yet");
  }
}
