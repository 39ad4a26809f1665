import { instrument } from "@redbar/mutation";
import { expect, it } from "vitest";
import { FaultReach } from "../../src/checks/running/fault-reach.js";

const text = `const step = 1;
export class Counter {
  up(by = 2) { if (by > 9) { return 9; } return by + step; }
  down() { return -step; }
}`;
const source = { "a.ts": text };
const [{ mutants }] = await instrument(source, { root: "/nowhere", operators: "stryker" });
// Each block is covered by one test, which is named after the block's first words.
const reach = new FaultReach(
  source,
  mutants.map((mutant) => ({ ...mutant, coveredBy: [mutant.original.slice(2, 10)] })),
);

it.each([
  ["return 9", "return 8", ["return 9"]],
  ["by + step", "by - step", ["if (by >"]],
  ["return -step;", "if (step) { return 0; }", ["return -"]],
  ["step = 1", "step = 3", undefined],
  ["by = 2", "by = 3", undefined],
  ["return -step;", "return 0; } toString() { return '';", undefined],
])("should know which tests meet `%s` changed to `%s`", (find, replacement, tests) => {
  expect(reach.of({ "a.ts": text.replace(find, replacement) })).toEqual(tests);
});

it("should name no tests for a fault in two files", () => {
  expect(reach.of({ "a.ts": text.replace("return 9", "return 8"), "b.ts": "" })).toBeUndefined();
});
