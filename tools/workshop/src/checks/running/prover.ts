import type { Files, Instrumented, Mutant, Run } from "@redbar/mutation";
import { rulesCitedBy } from "../../exercises/citations.js";
import type { CheckContext } from "../context.js";
import { type MutantRuns, mutantRuns } from "./mutant-runs.js";
import { catchersIn } from "./outcomes.js";

/**
 * The rules that a mutant is proven to break: none if it may be equivalent. They are those cited by the first test that
 * fails on it or, if `exhaustive`, by all that do.
 */
export type Prover = (mutant: Mutant, options?: { exhaustive?: boolean }) => Promise<number[]>;

/** `files` holds a spec of ours that cites rules, and the code that the set was made from. Nothing runs until it is asked. */
export function prover(
  context: CheckContext,
  files: Files,
  set: Instrumented,
  { givesWay }: Partial<Run> = {},
): Prover {
  let preparing: Promise<MutantRuns> | undefined;
  return async (mutant, { exhaustive } = {}) => {
    const { dryRun, versionOf, test } = await (preparing ??= mutantRuns(context, files, set, {
      policy: "advice",
      givesWay,
    }));
    if (dryRun.stall || dryRun.tests.some(({ failure }) => failure?.cause)) return [];
    const [outcome] = await test([{ ...versionOf(mutant), exhaustive }]);
    const failed = dryRun.tests.filter(({ id }) => catchersIn(outcome).includes(id));
    return [...new Set(failed.flatMap(({ titles }) => rulesCitedBy(titles)))];
  };
}
