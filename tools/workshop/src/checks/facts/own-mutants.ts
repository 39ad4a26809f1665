import {
  type BrokenVersion,
  brokenVersionsOf,
  type Mutant,
  type Outcome,
  type Run,
  testMutants,
} from "@redbar/mutation";
import { seed, specsOf } from "../context.js";
import { statusOf } from "../running/outcomes.js";
import type { JudgedMutant } from "../verdict.js";
import { type Fact, fact } from "./fact.js";

export type OwnMutant = Mutant & Pick<JudgedMutant, "status">;

/** A call that is harmless to repeat can be neither specified nor deleted. */
export const isWorthAdvice = ({ operator }: Mutant): boolean => operator !== "CallRepeat";

export const outermostFirst = (one: Mutant, other: Mutant): number =>
  one.file.localeCompare(other.file, "en") ||
  one.location.start.line - other.location.start.line ||
  other.original.length - one.original.length;

/** Their spec on mutants of their own code, in workers that no check needs. It must be green there to begin with. */
export const ownMutants: Fact<OwnMutant[]> = fact(async (context) => {
  const { files } = context;
  const { signal, analysis, lastCatchers } = context.tools;
  // With the answers, `fair` and `catches` put the tests to the proof. Without them, these mutants are the only count.
  const isOnlyAdvice = context.exercise.answers !== undefined;
  const runner = { run: (run: Run) => context.tools.runner.run({ ...run, givesWay: true }, signal) };
  const tested = analysis.mutantsOf(context.submission, signal).map(async (made, setNumber) => {
    const set = await made;
    const mutants = isOnlyAdvice ? set.mutants.filter(isWorthAdvice) : set.mutants;
    if (mutants.length === 0) return [];
    const version = context.version({ ...files, ...set.files });
    const baseline = await context.run(version, { recordReach: true, detailed: false, givesWay: true });
    if (baseline.stall || baseline.tests.some(({ state }) => state === "failed")) return [];
    const policy = isOnlyAdvice ? "advice" : "estimate";
    const test = async (versions: BrokenVersion[]): Promise<Outcome[]> =>
      (await testMutants(versions, { runner, signal, seed, baseline, specs: specsOf(files), policy })).outcomes;
    const group = `own code ${setNumber}`;
    const versions = lastCatchers.addTo(
      group,
      mutants,
      brokenVersionsOf({ ...set, mutants }, version, baseline),
      baseline,
    );
    const outcomes = isOnlyAdvice ? await untilEachLineHasAMiss(test, mutants, versions) : await test(versions);
    lastCatchers.note(group, mutants, outcomes, baseline);
    return mutants.flatMap((mutant, index) =>
      outcomes[index] ? { ...mutant, status: statusOf(outcomes[index]) } : [],
    );
  });
  return (await Promise.all(tested)).flat();
});

/** Advice names only the outermost miss of a line, so the mutants after it are not tried, and have no outcome. */
async function untilEachLineHasAMiss(
  test: (versions: BrokenVersion[]) => Promise<Outcome[]>,
  mutants: readonly Mutant[],
  versions: readonly BrokenVersion[],
): Promise<(Outcome | undefined)[]> {
  const outcomes: (Outcome | undefined)[] = [];
  const missOnLine = new Map<string, Promise<boolean>>();
  for (const [index, { file, location }] of [...mutants.entries()].sort(([, a], [, b]) => outermostFirst(a, b))) {
    const line = `${file}:${location.start.line}`;
    const isMiss = async (): Promise<boolean> => {
      [outcomes[index]] = await test(versions.slice(index, index + 1));
      return outcomes[index]?.kind === "missed";
    };
    missOnLine.set(line, missOnLine.get(line)?.then((found) => found || isMiss()) ?? isMiss());
  }
  await Promise.all(missOnLine.values());
  return outcomes;
}
