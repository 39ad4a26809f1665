import {
  type BrokenVersion,
  brokenVersionsOf,
  type Files,
  type Instrumented,
  type Mutant,
  type Outcome,
  type Run,
  type RunResult,
  type TestId,
  type TestingOptions,
  type TestingResult,
  testMutants,
} from "@redbar/mutation";
import { type CheckContext, seed, specsOf } from "../context.js";

/** Some specs, ready to run on any mutant of a set. Only the tests that pass the dry run count. */
export interface MutantRuns {
  dryRun: RunResult;
  versionOf(mutant: Mutant): BrokenVersion;
  test(versions: readonly BrokenVersion[]): Promise<Outcome[]>;
  /** With no help from some of the tests. */
  testWithout(tests: readonly TestId[], versions: readonly BrokenVersion[]): Promise<TestingResult>;
}

/** `files` holds the specs, and the code that the set was made from. */
export async function mutantRuns(
  context: CheckContext,
  files: Files,
  set: Instrumented,
  { policy, givesWay }: Pick<TestingOptions, "policy"> & Pick<Run, "givesWay">,
): Promise<MutantRuns> {
  const version = context.version({ ...files, ...set.files });
  const dryRun = await context.run(version, { recordReach: true, detailed: false, givesWay });
  const versions = new Map(brokenVersionsOf(set, version, dryRun).map((each) => [each.mutant?.id, each]));
  const ignored = dryRun.tests.filter(({ state }) => state !== "passed").map(({ id }) => id);
  const options: TestingOptions = {
    runner: { run: (run) => context.runner.run({ ...run, givesWay }) },
    specs: specsOf(files),
    baseline: dryRun,
    ignored,
    seed,
    policy,
  };
  return {
    dryRun,
    versionOf: ({ id }) => versions.get(id) as BrokenVersion,
    test: async (broken) => (await testMutants(broken, options)).outcomes,
    testWithout: (tests, broken) => testMutants(broken, { ...options, ignored: [...ignored, ...tests] }),
  };
}
