import { Any, mock, type RoleMock } from "@redbar/testkit";
import { describe, expect, it } from "vitest";
import { FieldByField } from "../src/field-by-field.js";
import type { Rule } from "../src/rule.js";
import { anyFrame } from "./any-frame.js";

describe("FieldByField", () => {
  it("should find no problem when the rules refuse nothing", () => {
    // GIVEN
    const validator = new FieldByField(Any.role(), Any.role());

    // WHEN
    const problems = validator.validate(anyFrame());

    // THEN
    expect(problems).toEqual([]);
  });

  it("should report, in the frame's order, what each field's rule says of its value", () => {
    // GIVEN
    const frame = anyFrame();
    const [labels, measurements] = [mock<Rule<string>>("labels"), mock<Rule<number>>("measurements")];
    const expected = [
      { field: "turbine", reason: refusal(labels, frame.turbine) },
      { field: "wind", reason: refusal(measurements, frame.wind) },
      { field: "power", reason: refusal(measurements, frame.power) },
      { field: "site", reason: refusal(labels, frame.site) },
      { field: "vibration", reason: refusal(measurements, frame.vibration) },
    ];

    // WHEN
    const problems = new FieldByField(labels, measurements).validate(frame);

    // THEN
    expect(problems).toEqual(expected);
  });
});

/** Makes the rule refuse the value, for a reason of its own. */
function refusal<Value>(rule: RoleMock<Rule<Value>>, value: Value) {
  const reason = Any.of("too-low", "too-high", "not-whole", "empty", "too-long", "bad-character");
  rule.reasonToRefuse.calledWith(value).mockReturnValue(reason);
  return reason;
}
