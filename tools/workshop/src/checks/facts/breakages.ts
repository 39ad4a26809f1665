import type { Answers } from "../../exercises/exercise.js";
import { sourceOf } from "../../exercises/files.js";
import { isMissed } from "../running/outcomes.js";
import { prover } from "../running/prover.js";
import type { Breakages, Verdict } from "../verdict.js";
import { onBrokenCode } from "./broken-code.js";
import { baseline } from "./correct-code.js";
import { type Fact, fact } from "./fact.js";
import { reference } from "./reference.js";

/** The rule that a mutant of the reference breaks is the same for every submission. */
const knownRules = new WeakMap<Answers, Map<string, number | undefined>>();

/** What their spec caught, and the rule that each missed mutant breaks. */
export const breakages: Fact<Breakages> = fact(async (context) => {
  if (!context.exercise.answers) return { faults: [], mutants: [] };
  const { faults, mutants, standings } = await onBrokenCode(context);
  if (context.exercise.stages) return { faults, mutants, source: sourceOf(context.files) };
  if ((await baseline(context)).obstacle || standings.with("fair").length === 0) return { faults, mutants };

  const answers = reference(context);
  const rules = knownRules.get(answers) ?? new Map<string, number | undefined>();
  knownRules.set(answers, rules);
  const unknown = new Set(mutants.filter((mutant) => isMissed(mutant) && !rules.has(mutant.id)).map(({ id }) => id));
  const proofs = (await Promise.all(answers.mutantSets)).flatMap((set) => {
    const prove = prover(context.trusted, answers.solution, set);
    return set.mutants
      .filter(({ id }) => unknown.has(id))
      .map(async (each) => rules.set(each.id, (await prove(each))[0]));
  });
  await Promise.all(proofs);
  return { faults, mutants: mutants.map((each) => (isMissed(each) ? { ...each, rule: rules.get(each.id) } : each)) };
});

export function tally({ faults, mutants }: Breakages): Pick<Verdict, "faults" | "mutants"> {
  const counted = mutants.filter(({ status }) => status !== "excused");
  return {
    faults: { caught: faults.filter(({ caught }) => caught).length, total: faults.length },
    mutants: { killed: counted.filter((mutant) => !isMissed(mutant)).length, total: counted.length },
  };
}
