// Their spec on mutants of their own code, in workers that no check needs. It must be green there to begin with.
import type { Instrumented, Mutant, Outcome } from "@redbar/mutation";
import { mapTexts, sourceOf, specOf } from "../../exercises/files.js";
import type { CheckContext } from "../context.js";
import { mutantRuns } from "../running/mutant-runs.js";
import { statusOf } from "../running/outcomes.js";
import { prover } from "../running/prover.js";
import { withoutDisabling } from "../running/stryker-comments.js";
import type { JudgedMutant } from "../verdict.js";
import { type Fact, fact } from "./fact.js";
import { reference } from "./reference.js";

/** One with a `rule` is proven: our tests show that it breaks that rule. Any other may be equivalent. */
export type OwnMutant = Mutant & Pick<JudgedMutant, "status" | "rule">;

/** A call that is harmless to repeat can be neither specified nor deleted. */
export const isWorthAdvice = ({ operator }: Mutant): boolean => operator !== "CallRepeat";

export const outermostFirst = (one: Mutant, other: Mutant): number =>
  one.file.localeCompare(other.file, "en") ||
  one.location.start.line - other.location.start.line ||
  other.original.length - one.original.length;

/** Stryker's, and then the protocol mutants. */
export const ownMutantSets: Fact<Promise<Instrumented>[]> = fact(async ({ submission, tools }) => {
  const files = mapTexts(submission.files, withoutDisabling);
  const sets = tools.analysis.mutantsOf({ ...submission, files }, tools.signal);
  for (const set of sets) set.catch(() => {});
  return sets;
});

export const ownMutants: Fact<OwnMutant[]> = fact(async (context) => {
  // With the answers, `fair` and `catches` confirm the tests. Without them, these mutants are the only count.
  const policy = context.exercise.answers ? "advice" : "estimate";
  const tested = (await ownMutantSets(context)).map(async (making, number) => {
    const set = await making;
    const mutants = policy === "advice" ? set.mutants.filter(isWorthAdvice).sort(outermostFirst) : set.mutants;
    if (mutants.length === 0) return [];
    const { dryRun, versionOf, test } = await mutantRuns(context, context.files, set, { policy, givesWay: true });
    if (dryRun.stall || dryRun.tests.some(({ state }) => state === "failed")) return [];

    const lastCatchers = context.tools.lastCatchers.of(`own code ${number}`, mutants, dryRun);
    const versions = lastCatchers.addTo(mutants.map(versionOf));
    const results: (Result | undefined)[] =
      policy === "advice"
        ? await untilEachLineIsProven(
            mutants,
            (index) => test(versions.slice(index, index + 1)),
            ruleFinder(context, set),
          )
        : (await test(versions)).map((outcome) => ({ outcome }));
    lastCatchers.note(results.map((each) => each?.outcome));
    return mutants.flatMap((mutant, index) =>
      results[index] ? { ...mutant, status: statusOf(results[index].outcome), rule: results[index].rule } : [],
    );
  });
  return (await Promise.all(tested)).flat();
});

interface Result {
  outcome?: Outcome;
  rule?: number;
}

/** Advice names one miss a line, so the mutants after a proven one are not tried, and have no result. */
function untilEachLineIsProven(
  mutants: readonly Mutant[],
  test: (index: number) => Promise<Outcome[]>,
  ruleBrokenBy: (mutant: Mutant) => Promise<number | undefined>,
): Promise<(Result | undefined)[]> {
  const lastOnLine = new Map<string, Promise<Result | undefined>>();
  return Promise.all(
    mutants.map((mutant, index) => {
      const line = `${mutant.file}:${mutant.location.start.line}`;
      const result = (lastOnLine.get(line) ?? Promise.resolve<Result>({})).then(async (before) => {
        if (!before || before.rule) return undefined;
        const [outcome] = await test(index);
        return { outcome, rule: outcome?.kind === "missed" ? await ruleBrokenBy(mutant) : undefined };
      });
      lastOnLine.set(line, result);
      return result;
    }),
  );
}

/** Asks the reference spec alone. To play the scenarios on each missed mutant too would take several times a save. */
function ruleFinder(context: CheckContext, set: Instrumented): (mutant: Mutant) => Promise<number | undefined> {
  const files = { ...sourceOf(context.files), ...specOf(reference(context).solution) };
  const rulesBrokenBy = prover(context, files, set, { givesWay: true });
  return async (mutant) => (await rulesBrokenBy(mutant))[0];
}
