import { awkward, fc, scenario } from "@redbar/testkit/scenarios";
import { frameWith, highest, lowest } from "./acceptance/frames.js";
import type * as Edge from "./src/index.js";

const measurement = fc.oneof(awkward.number(-10, 70_000, lowest, highest), fc.constantFrom(NaN, Infinity, -Infinity));
const label = fc.oneof(
  fc.stringMatching(/^[A-Z0-9]{0,10}$/),
  fc.constantFrom(" ", "A\n", "\nA", " A", "a", "A_", "A-1", "@", "[", "/", ":", "É", "constructor"),
);

export default [
  scenario({
    name: "one validator is given several frames",
    input: fc.array(fc.record({ turbine: label, wind: measurement, power: measurement }), { maxLength: 3 }),
    runs: 50,
    play({ createFrameValidator }: typeof Edge, frames, world) {
      const validator = createFrameValidator();
      for (const fields of frames) {
        const problems = validator.validate(frameWith(fields));
        for (const [field, value] of Object.entries(fields)) {
          const reasons = problems.filter((problem) => problem.field === field).map(({ reason }) => reason);
          world.compare(ruleFor(value), `what is wrong with ${field}`, reasons);
        }
        world.compare(1, "the problems", problems);
      }
    },
  }),
  scenario({
    name: "a frame has the new fields",
    stage: 2,
    input: fc.record({ site: label, vibration: measurement }),
    runs: 30,
    play({ createFrameValidator }: typeof Edge, fields, world) {
      world.compare(7, "the problems", createFrameValidator().validate(frameWith(fields)));
    },
  }),
];

function ruleFor(value: string | number): number {
  if (typeof value === "number") return Number.isInteger(value) ? 3 : 4;
  return value === "" || value.length > 8 ? 5 : 6;
}
