import type { Reason } from "./given/problem.js";
import type { Rule } from "./rule.js";

export const LOWEST = 800;
export const HIGHEST = 4000;

export class MeasurementRule implements Rule<number> {
  reasonToRefuse(measurement: number): Reason | undefined {
    if (!Number.isInteger(measurement)) return "not-whole";
    if (measurement < LOWEST) return "too-low";
    if (measurement > HIGHEST) return "too-high";
    return undefined;
  }
}
