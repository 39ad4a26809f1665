import { Any, expectConversation, mock, thrownBy } from "@redbar/testkit";
import { describe, expect, it } from "vitest";
import { CheckedFrame, Frame, InvalidField, type Rule } from "../src/index.js";

const anyFrame = () =>
  new Frame({ speed: Any.number(), age: Any.number(), sender: Any.string(), weight: Any.number() });

describe("CheckedFrame", () => {
  it("should have each field checked by the rule for its kind (rules 5, 6, 7)", () => {
    // GIVEN
    const frame = anyFrame();
    const numberRule = mock<Rule<number>>("numberRule");
    const textRule = mock<Rule<string>>("textRule");

    // WHEN
    new CheckedFrame(frame, numberRule, textRule).validate();

    // THEN
    expectConversation(numberRule, textRule).toBe(() => {
      numberRule.check("speed", frame.speed);
      numberRule.check("age", frame.age);
      textRule.check("sender", frame.sender);
      numberRule.check("weight", frame.weight);
    });
  });

  it("should have no opinion of its own on the values (rule 5)", () => {
    // GIVEN
    const nonsense = new Frame({ speed: -1, age: NaN, sender: "", weight: -2 });
    const frame = new CheckedFrame(nonsense, Any.role<Rule<number>>(), Any.role<Rule<string>>());

    // WHEN, THEN
    expect(() => frame.validate()).not.toThrow();
  });

  it.each(["speed", "age", "weight"])("should have a %s of 0 checked like any other (rules 5, 7)", (field) => {
    // GIVEN
    const frame = new Frame({ ...anyFrame(), [field]: 0 });
    const numberRule = mock<Rule<number>>("numberRule");

    // WHEN
    new CheckedFrame(frame, numberRule, Any.role<Rule<string>>()).validate();

    // THEN
    expect(numberRule.check).toHaveBeenCalledWith(field, 0);
  });

  it.each(["speed", "age", "sender", "weight"])(
    "should stop at a refusal of the %s, and rethrow it (rule 6)",
    (bad) => {
      // GIVEN
      const refusal = new InvalidField(bad);
      const checked: string[] = [];
      const rule: Rule<unknown> = {
        check(field) {
          checked.push(field);
          if (field === bad) throw refusal;
        },
      };

      // WHEN
      const thrown = thrownBy(() => new CheckedFrame(anyFrame(), rule, rule).validate());

      // THEN
      expect(thrown).toBe(refusal);
      expect(checked.at(-1)).toBe(bad);
    },
  );
});
