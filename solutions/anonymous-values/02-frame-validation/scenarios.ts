import { awkward, fc, outcomeOf, scenario, type World } from "@redbar/testkit/scenarios";
import { Frame } from "./src/given/frame.js";
import { InvalidField } from "./src/given/invalid-field.js";
import type { Rule } from "./src/index.js";

type Code = typeof import("./src/index.js");

const field = fc.oneof(fc.constantFrom("speed", "age", "sender", "weight"), awkward.text());
const number = fc.oneof(
  { withCrossShrink: true },
  awkward.number(-3, 3),
  fc.constantFrom(0, -0, NaN),
  fc.constantFrom(Number.MIN_VALUE, -Number.MIN_VALUE, 1e-20, 3e9, 2 ** 32, Number.MAX_VALUE, -Infinity),
);
const text = fc.oneof({ withCrossShrink: true }, awkward.phrase(), fc.constantFrom("", "0", "\na"));

/** Checks that the rule accepts the value, or that it refuses it in the field's name. */
function judge<Value>(world: World, ruleNumber: number, rule: Rule<Value>, field: string, value: Value): void {
  const { state, error } = outcomeOf(() => rule.check(field, value));
  world.compare(ruleNumber, "whether check returned or threw", state);
  world.compare(ruleNumber, "the field of the InvalidField", error instanceof InvalidField ? error.field : undefined);
}

export default [
  scenario({
    name: "one Positive checks several numbers",
    input: fc.array(fc.tuple(field, number), { minLength: 1, maxLength: 6 }),
    runs: 50,
    play({ Positive }: Code, fields, world) {
      const rule = new Positive();
      for (const [field, value] of fields) judge(world, value > 0 ? 1 : 2, rule, field, value);
    },
  }),

  scenario({
    name: "one NonEmpty checks several texts",
    input: fc.array(fc.tuple(field, text), { minLength: 1, maxLength: 6 }),
    runs: 40,
    play({ NonEmpty }: Code, fields, world) {
      const rule = new NonEmpty();
      for (const [field, value] of fields) judge(world, value === "" ? 4 : 3, rule, field, value);
    },
  }),

  scenario({
    name: "a frame of any values is validated, and then again by rules that may refuse",
    input: fc.record({
      fields: fc.record({ speed: number, age: number, sender: awkward.text(), weight: number }),
      refusals: fc.array(fc.constantFrom(undefined, "speed", "age", "sender", "weight"), { maxLength: 3 }),
    }),
    play({ CheckedFrame }: Code, { fields, refusals }, world) {
      let refusal: InvalidField | undefined;
      const check = (field: string): void => {
        if (field === refusal?.field) throw refusal;
      };
      const [numberRule, textRule] = [world.spy("numberRule", { check }), world.spy("textRule", { check })];
      const frame = new CheckedFrame(new Frame(fields), numberRule, textRule);

      for (const refused of [undefined, ...refusals]) {
        refusal = refused === undefined ? undefined : new InvalidField(refused);
        const { state, error } = outcomeOf(() => frame.validate());
        const checks = world.heard();
        if (!refusal) {
          const ofWeight = checks.filter((call) => String(call).includes('("weight"'));
          world.compare(5, "the checks, sorted", checks.filter((call) => !ofWeight.includes(call)).sort());
          world.compare(7, "the checks of the weight", ofWeight);
          world.compare(5, "whether validate returned or threw", state);
        }
        world.compare(6, "the checks", checks);
        if (refusal) world.check(6, "validate throws the rule's own error", error === refusal);
      }
    },
  }),
];
