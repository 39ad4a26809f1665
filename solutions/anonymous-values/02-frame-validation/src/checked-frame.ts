import type { Frame } from "./given/frame.js";
import type { Rule } from "./rule.js";

export class CheckedFrame {
  constructor(
    private readonly frame: Frame,
    private readonly numberRule: Rule<number>,
    private readonly textRule: Rule<string>,
  ) {}

  validate(): void {
    this.numberRule.check("speed", this.frame.speed);
    this.numberRule.check("age", this.frame.age);
    this.textRule.check("sender", this.frame.sender);
    this.numberRule.check("weight", this.frame.weight);
  }
}
