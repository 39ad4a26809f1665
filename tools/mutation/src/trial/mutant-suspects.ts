import type { Instrumented } from "../mutants/mutant.js";
import { type RunResult, specKeyOf, type TestId, type Version } from "../runner/run.js";
import type { Suspect } from "./trial.js";

/** Turns a run with `recordReach` on the instrumented version into one suspect for each mutant. */
export function mutantSuspects({ mutants }: Instrumented, version: Version, survey: RunResult): Suspect[] {
  const ran = survey.tests.filter(({ state }) => state === "passed" || state === "failed").map(({ id }) => id);
  const reachedBy = new Map<string, TestId[]>();
  const onImport = new Set(Object.values(survey.reach.byFile).flat());
  for (const test of ran) {
    const reached = new Set([...(survey.reach.byTest[test] ?? []), ...(survey.reach.byFile[specKeyOf(test)] ?? [])]);
    for (const id of reached) {
      const tests = reachedBy.get(id) ?? [];
      tests.push(test);
      reachedBy.set(id, tests);
    }
  }
  const allHits = Object.values(survey.reach.hits).reduce((sum, hits) => sum + hits, 0);
  const reachLimit = 200_000 + 100 * allHits;
  return mutants.map(({ id }) => ({
    version,
    control: version,
    mutant: {
      id,
      hitLimit: Math.max(10_000, 100 * (survey.reach.hits[id] ?? 0)),
      reachLimit,
      sparesFilesBefore: survey.startedAt,
    },
    reachedBy: reachedBy.get(id) ?? [],
    wholeFiles: onImport.has(id),
  }));
}
