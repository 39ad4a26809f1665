import type { Rule } from "./rule.js";

export class NonEmpty implements Rule<string> {
  check(_field: string, _value: string): void {
    throw new Error("Not implemented yet");
  }
}
