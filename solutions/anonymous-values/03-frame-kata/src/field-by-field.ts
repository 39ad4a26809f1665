import type { FrameValidator } from "./frame-validator.js";
import type { Problem } from "./given/problem.js";
import type { Frame } from "./given/vendor/frame-v2.js";
import type { Rule } from "./rule.js";

/** Knows which rule each field gets, and nothing about good values. */
export class FieldByField implements FrameValidator {
  constructor(
    private readonly labels: Rule<string>,
    private readonly measurements: Rule<number>,
  ) {}

  validate(frame: Frame): Problem[] {
    const reasons = {
      turbine: this.labels.reasonToRefuse(frame.turbine),
      wind: this.measurements.reasonToRefuse(frame.wind),
      power: this.measurements.reasonToRefuse(frame.power),
      site: this.labels.reasonToRefuse(frame.site),
      vibration: this.measurements.reasonToRefuse(frame.vibration),
    };
    return Object.entries(reasons).flatMap(([field, reason]) => (reason ? [{ field, reason }] : []));
  }
}
