import type { Exercise } from "@redbar/testkit/exercise";

const speedCheck = 'this.numberRule.check("speed", this.frame.speed);';
const senderCheck = 'this.textRule.check("sender", this.frame.sender);';
const weightCheck = 'this.numberRule.check("weight", this.frame.weight);';

export default {
  kind: "build",

  hints: [
    "Which tests would have to change if 0 became a valid number? If a test of `CheckedFrame` is among them, it knows too much.",
    "For a rule, take the nearest value on each side of its boundary; numbers are not only whole. For `CheckedFrame`, a `mock<Rule<number>>()` accepts everything, so the frame's values only need to be different from each other.",
    'One `expectConversation(numberRule, textRule).toBe(() => { … })` holds a line a field, such as `numberRule.check("age", frame.age)`. A second test makes `numberRule.check` throw, and expects that error and a silent text rule; a third makes `textRule.check` throw. Remember that `NaN <= 0` is false.',
  ],

  faults: [
    {
      story: "a speed of 0.5 was refused",
      rule: 1,
      hint: "Is 1 the smallest number above 0?",
      edits: [{ find: "value > 0", replace: "value >= 1" }],
    },
    {
      story: "zero was accepted as positive",
      rule: 2,
      hint: "Is there a test right on the boundary?",
      edits: [{ find: "value > 0", replace: "value >= 0" }],
    },
    {
      story: "negative numbers were accepted as positive",
      rule: 2,
      hint: "There is a test on the boundary. Is there one beyond it?",
      edits: [{ find: "!(value > 0)", replace: "!value" }],
    },
    {
      story: "NaN was accepted as positive",
      rule: 2,
      hint: "One number is neither above 0, nor at it, nor below.",
      edits: [{ find: "!(value > 0)", replace: "value <= 0" }],
    },
    {
      story: "every bad number was blamed on the speed",
      rule: 2,
      hint: "Does a rule's test use the name of a real field?",
      edits: [{ file: "src/positive.ts", find: "InvalidField(field)", replace: 'InvalidField("speed")' }],
    },
    {
      story: "a sender of one letter was refused",
      rule: 3,
      hint: "What is the nearest text to empty?",
      edits: [{ find: 'value === ""', replace: "value.length <= 1" }],
    },
    {
      story: "the refusal of empty text named no field",
      rule: 4,
      hint: "It checks that something is thrown. Does anything look inside?",
      edits: [{ file: "src/non-empty.ts", find: "InvalidField(field)", replace: "InvalidField(value)" }],
    },
    {
      story: "the speed was checked a second time in place of the age",
      rule: 5,
      hint: "Do two fields of your frame hold the same value?",
      edits: [{ find: '"age", this.frame.age', replace: '"age", this.frame.speed' }],
    },
    {
      story: "checking went on after a bad speed",
      rule: 6,
      hint: "When the first field is refused, what do the rules hear next?",
      edits: [
        { find: speedCheck, replace: `try { ${speedCheck} } finally {` },
        { find: weightCheck, replace: `${weightCheck} }` },
      ],
    },
    {
      story: "a bad sender was let through",
      rule: 6,
      hint: "There are two rules. Does each of them ever refuse?",
      edits: [{ find: senderCheck, replace: `try { ${senderCheck} } catch { /* Old collars send no name. */ }` }],
    },
    {
      story: "the weight was never checked",
      rule: 7,
      hint: "Count the fields of a frame.",
      edits: [{ find: weightCheck, replace: "" }],
    },
    {
      story: "a weight of 0 was treated as missing, and never reached its rule",
      rule: 7,
      hint: "Anonymous numbers are never 0. Which values would an `if` skip?",
      edits: [{ find: weightCheck, replace: `if (this.frame.weight) ${weightCheck}` }],
    },
  ],

  alternatives: [
    {
      name: "snapshot",
      differs: "reads the frame when it is wrapped, and refuses Infinity and blank text",
      edits: [
        { find: "!(value > 0)", replace: "!Number.isFinite(value) || value <= 0" },
        { find: 'value === ""', replace: 'value.trim() === ""' },
      ],
    },
  ],

  design: { "no-peer-creation": true, "use-any": { types: ["Frame"] }, "specify-alone": { types: ["CheckedFrame"] } },
  smells: ["mock-only-roles"],
} satisfies Exercise;
