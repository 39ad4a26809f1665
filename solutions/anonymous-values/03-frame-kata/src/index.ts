import { FieldByField } from "./field-by-field.js";
import type { FrameValidator } from "./frame-validator.js";
import { LabelRule } from "./label-rule.js";
import { MeasurementRule } from "./measurement-rule.js";

export function createFrameValidator(): FrameValidator {
  return new FieldByField(new LabelRule(), new MeasurementRule());
}
