import type { TestId } from "@redbar/mutation";
import { blinkingTests } from "../facts/blinking.js";
import { type Fact, fact } from "../facts/fact.js";
import { ownRun } from "../facts/own-work.js";

const repeats = 8;

/**
 * Their tests that fail now and then on their own code, with nothing changed. A test of their own classes meets too few
 * control runs to be found out by those. Few specs blink at all, so only those are run over and over.
 */
export const unsteadyTests: Fact<TestId[]> = fact(async (context) => {
  const version = context.version(context.files);
  const again = (await blinkingTests(context)).length > 0 ? Array.from({ length: repeats }) : [];
  const runs = await Promise.all([ownRun(context), ...again.map(() => context.run(version, { live: true }))]);
  const inAnyRun = (wanted: string): TestId[] =>
    runs.flatMap(({ tests }) => tests.flatMap(({ id, state }) => (state === wanted ? id : [])));
  const passed = new Set(inAnyRun("passed"));
  return [...new Set(inAnyRun("failed"))].filter((test) => passed.has(test));
});
