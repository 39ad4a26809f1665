import { InvalidField } from "./given/invalid-field.js";
import type { Rule } from "./rule.js";

export class NonEmpty implements Rule<string> {
  check(field: string, value: string): void {
    if (value === "") throw new InvalidField(field);
  }
}
