import type { Edit, OpenExercise } from "@redbar/testkit/exercise";

const oldFrameIn = (...files: string[]): Edit[] =>
  files.map((file) => ({ file, find: "frame-v2.js", replace: "frame-v1.js" }));

export default {
  kind: "design",

  hints: [
    "A test of the wind needs a frame, and that frame needs a good label and a good power. Why must a test of one field know about the others?",
    "There are two kinds of knowledge here: what a good value is, and which field holds which kind of value. Can you test the first with no frame, and the second with no limits?",
    "Write one small piece of code for each kind of value, and test its boundaries there, once. Another piece hands each field to the right one. If it is given the others from outside, its test can stub them and fill the frame with `Any` values. Create frames in one helper.",
  ],

  stages: {
    2: {
      hints: [
        "How many places in your spec call `new Frame`? How many tests are about the new fields?",
        "While all is green, move `new Frame` to one helper. The new fields have no new boundaries, so all that is left to test is which kind each one is.",
      ],
    },
    3: {
      hints: [
        "Which of your tests hold a number that was good yesterday, though they are not about numbers?",
        "Give the limits names, state their numbers in one test, and write the boundary tests with the names.",
      ],
    },
  },

  earlier: {
    2: [
      { find: "LOWEST = 800", replace: "LOWEST = 0" },
      { find: "HIGHEST = 4000", replace: "HIGHEST = 4095" },
      { file: "spec/measurement-rule.spec.ts", find: "[800, 4000]", replace: "[0, 4095]" },
      { file: "acceptance/frames.ts", find: "[800, 4000]", replace: "[0, 4095]" },
    ],
    1: [
      ...oldFrameIn("src/frame-validator.ts", "src/field-by-field.ts", "spec/any-frame.ts", "acceptance/frames.ts"),
      { find: "site: this.labels … (frame.vibration),", replace: "" },
      { find: '{ field: "site", … frame.vibration) },', replace: "" },
      { find: ", Any.string(), Any.integer());", replace: ");" },
      { find: ', "NORTH", 3000', replace: "" },
    ],
  },

  alternatives: [
    {
      name: "functions",
      differs: "counts an emoji as one character",
      shares: ["src/frame-validator.ts"],
      earlier: {
        2: ["src/values.ts", "spec/values.spec.ts"].map((file) => ({
          file,
          find: "min: 800, max: 4000",
          replace: "min: 0, max: 4095",
        })),
        1: [
          ...oldFrameIn("src/problems.ts", "spec/good-frame.ts"),
          { find: '...named("site" … (frame.vibration)),', replace: "" },
          { find: '{ field: "site" … "not-whole" },', replace: "" },
          { find: ', "NORTH", range.min', replace: "" },
        ],
      },
    },
  ],

  naive: {
    differs: "checks each field in turn, and tests each with a whole frame",
    shares: ["src/frame-validator.ts"],
    earlier: {
      2: [
        { find: "LOWEST = 800", replace: "LOWEST = 0" },
        { find: "HIGHEST = 4000", replace: "HIGHEST = 4095" },
      ],
      1: [{ find: 'if (frame.site === "") … report("vibration", "too-high");', replace: "" }],
    },
  },

  wrong: [
    {
      name: "one-function",
      dodges: "does it all in one function, with tests at the edge only",
      refusedBy: "clean",
      from: "naive",
    },
    {
      name: "edge-tests",
      dodges: "has good parts, but tests them only with whole frames",
      refusedBy: "clean",
      edgeTests: true,
      stages: [1],
    },
    {
      name: "copied-rule",
      dodges: "has a copy of the measurement's rule for the power",
      refusedBy: "clean",
      from: "functions",
      stages: [1],
      edits: [
        { find: "checkMeasurement(frame.power)", replace: "checkPower(frame.power)" },
        { file: "src/problems.ts", find: "{ checkLabel,", replace: "{ checkLabel, checkPower," },
        {
          find: "export function checkLabel",
          replace: `export function checkPower(power: number): Reason | null {
            if (power % 1 !== 0) return "not-whole";
            if (power > range.max) return "too-high";
            return power < range.min ? "too-low" : null;
          }
          export function checkLabel`,
        },
      ],
    },
    {
      name: "first-test-only",
      dodges: "keeps the first test, and writes no other",
      refusedBy: "catches",
      keeps: ["spec"],
      stages: [1],
    },
    {
      name: "and-chains",
      dodges: "does it all in one function, with `&&` for its branches",
      refusedBy: "clean",
      from: "naive",
      stages: [3],
    },
  ],

  design: { "no-decision-in-adapter": true, "no-repeated-limit": true, "too-many-decisions": { max: 4 } },
  unitTests: true,
} satisfies OpenExercise;
