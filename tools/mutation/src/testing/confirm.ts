import type { Attempt, Round } from "./round.js";
import type { Tried } from "./run.js";

/** Makes further runs with the tests of a catch. Those that fail them are doubted. */
export type Confirmation = (caught: Attempt, round: Round) => Promise<unknown>;

/** Confirms the first catch of each test. */
export async function confirm(tried: readonly Tried[], round: Round, by: readonly Confirmation[]): Promise<void> {
  const seen = new Set<string>();
  const firstCatches = tried.flatMap(({ broken, outcome }) => {
    if (outcome.kind !== "caught" || broken.wholeFiles) return [];
    const tests = outcome.by.filter((test) => !seen.has(test) && seen.add(test));
    return tests.length > 0 ? [{ broken, tests }] : [];
  });
  await Promise.all(by.flatMap((confirmation) => firstCatches.map((caught) => confirmation(caught, round))));
}

/** Each test passes on correct code. It runs alone, which shows whether it needs its neighbours. */
export const byControl: Confirmation = ({ broken, tests }, round) =>
  Promise.all(tests.map((test) => round.control({ broken, tests: [test] })));

/** Each test fails on the same broken code again. */
export const byRepeat: Confirmation = async ({ broken, tests }, round) => {
  const failures = round.failuresIn(await round.run({ broken, tests }), tests);
  const passed = tests.filter((test) => !failures.some((failure) => failure.test === test));
  // One failure may have ended the run before the others had their turn.
  if (tests.length > 1) await Promise.all(passed.map((test) => byRepeat({ broken, tests: [test] }, round)));
  else for (const test of passed) round.doubted.add(test);
};
