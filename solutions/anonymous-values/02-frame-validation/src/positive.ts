import { InvalidField } from "./given/invalid-field.js";
import type { Rule } from "./rule.js";

export class Positive implements Rule<number> {
  check(field: string, value: number): void {
    // `value <= 0` would let NaN through.
    if (!(value > 0)) throw new InvalidField(field);
  }
}
