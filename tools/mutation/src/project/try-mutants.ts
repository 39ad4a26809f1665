import { specKey, specKeyOf, type TestId } from "../runner/run.js";
import type { Runner } from "../runner/runner.js";
import type { BrokenVersion } from "../testing/broken-version.js";
import type { Outcome } from "../testing/outcome.js";
import { type TestingOptions, testMutants } from "../testing/test-mutants.js";

/**
 * Tests the mutants. A test that proves unreliable may only have met another run's state, port or file, so the
 * mutants that its spec file reaches are tried again with each run alone on the machine, in a new process.
 */
export async function tryMutants(
  options: TestingOptions & { runner: Pick<Runner, "restart"> },
  versions: readonly BrokenVersion[],
  onRetry: (files: string[]) => void,
): Promise<{ outcomes: Outcome[]; unreliable: TestId[] }> {
  const first = await testMutants(versions, options);
  if (first.unreliable.length === 0) return first;

  const doubted = new Set(first.unreliable.map(specKeyOf));
  onRetry(options.specs.filter((spec) => doubted.has(specKey(spec))).map(({ path }) => path));
  await options.runner.restart({ oneAtATime: true });
  const specs = options.specs.map((spec) => (doubted.has(specKey(spec)) ? { ...spec, isolated: true } : spec));
  const again = versions.filter(({ reachedBy }) => reachedBy.some((test) => doubted.has(specKeyOf(test))));
  const second = await testMutants(again, { ...options, specs });
  const revised = new Map(again.map((broken, index) => [broken, second.outcomes[index]]));
  const outcomes = first.outcomes.map((outcome, index) => revised.get(versions[index] as BrokenVersion) ?? outcome);
  return { outcomes, unreliable: second.unreliable };
}
