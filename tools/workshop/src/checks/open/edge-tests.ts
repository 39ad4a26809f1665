import { specKeyOf, type TestId } from "@redbar/mutation";
import { baseline } from "../facts/correct-code.js";
import { type Fact, fact } from "../facts/fact.js";
import { marks } from "../running/facades.js";

/** Their tests that use the contract, or whose file does so outside its tests. */
export const edgeTests: Fact<TestId[]> = fact(async (context) => {
  const { tests, reach } = (await baseline(context)).run;
  return tests
    .map(({ id }) => id)
    .filter((id) => [reach.byTest[id], reach.byFile[specKeyOf(id)]].some((used) => used?.includes(marks.contract)));
});
