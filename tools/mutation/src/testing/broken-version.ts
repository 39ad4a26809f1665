import type { Instrumented } from "../mutants/mutant.js";
import { type ActiveMutant, type RunResult, specKeyOf, type TestId, type Version } from "../runner/run.js";

/** The code with a mutant switched on, or with a bug written into it, which the specs should notice. */
export interface BrokenVersion {
  version: Version;
  /** Correct code that a spec can't tell from this one by anything but behaviour. */
  control: Version;
  mutant?: ActiveMutant;
  /** The tests that could notice. */
  reachedBy: readonly TestId[];
  /** Those of them that are likely to. The others are tried only if these miss. */
  likelyCatchers?: readonly TestId[];
  /** It may change which tests there are, so their files run whole. */
  wholeFiles?: boolean;
  /** Its runs start in a process that has run nothing before. */
  newProcess?: boolean;
  /** Goes on after the first failure, to learn every test that catches it. */
  exhaustive?: boolean;
}

/** One for each mutant, from a dry run: a run with `recordReach` on the instrumented version. */
export function brokenVersionsOf({ mutants }: Instrumented, version: Version, dryRun: RunResult): BrokenVersion[] {
  const ran = dryRun.tests.filter(({ state }) => state === "passed" || state === "failed").map(({ id }) => id);
  const reachedBy = new Map<string, TestId[]>();
  const onImport = new Set(Object.values(dryRun.reach.byFile).flat());
  for (const test of ran) {
    const reached = new Set([...(dryRun.reach.byTest[test] ?? []), ...(dryRun.reach.byFile[specKeyOf(test)] ?? [])]);
    for (const id of reached) {
      const tests = reachedBy.get(id) ?? [];
      tests.push(test);
      reachedBy.set(id, tests);
    }
  }
  const allHits = Object.values(dryRun.reach.hits).reduce((sum, hits) => sum + hits, 0);
  const reachLimit = 200_000 + 100 * allHits;
  return mutants.map(({ id }) => ({
    version,
    control: version,
    mutant: {
      id,
      hitLimit: Math.max(10_000, 100 * (dryRun.reach.hits[id] ?? 0)),
      reachLimit,
      sparesFilesBefore: dryRun.startedAt,
    },
    reachedBy: reachedBy.get(id) ?? [],
    wholeFiles: onImport.has(id),
  }));
}
