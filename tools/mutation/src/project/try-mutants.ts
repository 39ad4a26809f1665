import { type Run, type RunResult, type SpecFile, specKey, specKeyOf, type TestId } from "../runner/run.js";
import type { Runner } from "../runner/runner.js";
import type { BrokenVersion } from "../testing/broken-version.js";
import type { Outcome } from "../testing/outcome.js";
import { testMutants } from "../testing/test-mutants.js";
import type { Case, Judged } from "./case.js";
import { sparedNote } from "./caveats.js";
import type { DryRun } from "./dry-run.js";
import type { ProjectOptions } from "./project-options.js";
import { withBothOutcomes, writtenInto } from "./without-switch.js";

/**
 * Tests the mutants behind their switch, and then, for the spec files that can't bear it, without. `onJudged` hears of
 * each outcome as it comes, before it is confirmed.
 */
export async function tryMutants(
  cases: readonly Case[],
  runner: Runner,
  dry: DryRun,
  options: ProjectOptions,
  onJudged: (judged: Judged) => void,
): Promise<Judged[]> {
  const judged = await testReliably(cases, runner, dry, options, (each) => {
    if (each.outcome.kind !== "missed" || dry.withoutSwitch.size === 0) onJudged(each);
  });
  const missed = dry.withoutSwitch.size > 0 ? judged.filter(({ outcome }) => outcome.kind === "missed") : [];
  if (missed.length === 0) return judged;
  const again = await testReliably(
    missed.map((each) => writtenInto(each, dry)),
    runner,
    dry,
    options,
  );
  const second = new Map(again.map(({ mutant, outcome }) => [mutant, outcome]));
  return judged.map((each) => withBothOutcomes(each, second.get(each.mutant), dry));
}

/**
 * A test that proves unreliable may only have met another run's state, port or file, so the mutants that its spec file
 * reaches are tried again with each run isolated, and alone on the machine.
 */
async function testReliably(
  cases: readonly Case[],
  runner: Runner,
  { specs, result: baseline }: DryRun,
  { signal, onNote, onProgress }: ProjectOptions,
  onJudged?: (judged: Judged) => void,
): Promise<Judged[]> {
  const byVersion = new Map(cases.map((each) => [each.broken, each]));
  const [outcomes, missed] = [new Map<BrokenVersion, Outcome>(), new Set<BrokenVersion>()];
  const onOutcome = (broken: BrokenVersion, outcome: Outcome): void => {
    outcomes.set(broken, outcome);
    onJudged?.({ ...(byVersion.get(broken) as Case), outcome });
    if (outcome.kind === "missed") missed.add(broken);
    else missed.delete(broken);
    onProgress?.({ judged: outcomes.size, missed: missed.size, total: cases.length });
  };
  const spared = new Map<string | undefined, string>();
  const run = async (each: Run): Promise<RunResult> => {
    const result = await runner.run(each, signal);
    if (result.spared) spared.set(each.mutant?.id, result.spared);
    return result;
  };
  const test = async (versions: BrokenVersion[], on: SpecFile[]): Promise<TestId[]> => {
    const result = await testMutants(versions, { runner: { run }, specs: on, baseline, policy: "project", onOutcome });
    versions.forEach((broken, index) => outcomes.set(broken, result.outcomes[index] as Outcome));
    return result.unreliable;
  };

  const all = cases.map(({ broken }) => broken);
  const doubted = new Set((await test(all, specs)).map(specKeyOf));
  if (doubted.size > 0) {
    const files = specs.filter((spec) => doubted.has(specKey(spec))).map(({ path }) => path);
    onNote?.(`Tests in ${files.join(", ")} failed on correct code. Trying their mutants again, one at a time.`);
    await runner.restart({ oneAtATime: true });
    const unreliable = await test(
      all.filter(({ reachedBy }) => reachedBy.some((id) => doubted.has(specKeyOf(id)))),
      specs.map((spec) => (doubted.has(specKey(spec)) ? { ...spec, isolated: true } : spec)),
    );
    for (const { file, titles } of baseline.tests.filter(({ id }) => unreliable.includes(id)))
      onNote?.(`${[file, ...titles].join(" > ")} fails only some of the time, so it was given no kills.`);
  }
  for (const { mutant } of cases.filter(({ mutant }) => spared.has(mutant.id)))
    onNote?.(sparedNote(mutant, spared.get(mutant.id) ?? ""));
  return cases.map((each) => ({ ...each, outcome: outcomes.get(each.broken) as Outcome }));
}
