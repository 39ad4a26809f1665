import type { Rule } from "./rule.js";

export class Positive implements Rule<number> {
  check(_field: string, _value: number): void {
    throw new Error("Not implemented yet");
  }
}
