import type { Reason } from "./given/problem.js";
import type { Rule } from "./rule.js";

export const LONGEST_LABEL = 8;

export class LabelRule implements Rule<string> {
  reasonToRefuse(label: string): Reason | undefined {
    if (label === "") return "empty";
    if (label.length > LONGEST_LABEL) return "too-long";
    if (/[^A-Z0-9]/.test(label)) return "bad-character";
    return undefined;
  }
}
