import type { Frame } from "./given/frame.js";
import type { Rule } from "./rule.js";

export class CheckedFrame {
  readonly #checks: (() => void)[];

  constructor(frame: Frame, numberRule: Rule<number>, textRule: Rule<string>) {
    const { speed, age, sender, weight } = frame;
    this.#checks = [
      () => numberRule.check("speed", speed),
      () => numberRule.check("age", age),
      () => textRule.check("sender", sender),
      () => numberRule.check("weight", weight),
    ];
  }

  validate(): void {
    for (const check of this.#checks) check();
  }
}
