import { specKey, specKeyOf, type TestId } from "../runner/run.js";
import type { Runner } from "../runner/runner.js";
import { holdTrial } from "../trial/hold-trial.js";
import type { Outcome, Suspect, Trial } from "../trial/trial.js";

/**
 * Holds the trial. A test that proves unreliable may only have met another run's state, port or file, so the
 * mutants that its spec file reaches are tried again with each run alone on the machine, in a new process.
 */
export async function tryMutants(
  trial: Trial & { runner: Pick<Runner, "restart"> },
  suspects: readonly Suspect[],
  onRetrial: (files: string[]) => void,
): Promise<{ outcomes: Outcome[]; unreliable: TestId[] }> {
  const first = await holdTrial(trial, suspects);
  if (first.unreliable.length === 0) return first;

  const doubted = new Set(first.unreliable.map(specKeyOf));
  onRetrial(trial.specs.filter((spec) => doubted.has(specKey(spec))).map(({ path }) => path));
  await trial.runner.restart({ oneAtATime: true });
  const specs = trial.specs.map((spec) => (doubted.has(specKey(spec)) ? { ...spec, isolated: true } : spec));
  const again = suspects.filter(({ reachedBy }) => reachedBy.some((test) => doubted.has(specKeyOf(test))));
  const second = await holdTrial({ ...trial, specs }, again);
  const revised = new Map(again.map((suspect, index) => [suspect, second.outcomes[index]]));
  const outcomes = first.outcomes.map((outcome, index) => revised.get(suspects[index] as Suspect) ?? outcome);
  return { outcomes, unreliable: second.unreliable };
}
