import type { Answers } from "../../exercises/exercise.js";
import { sourceOf } from "../../exercises/files.js";
import { isMissed } from "../running/outcomes.js";
import { prover } from "../running/prover.js";
import type { Breakages, JudgedMutant, Verdict } from "../verdict.js";
import { onBrokenCode } from "./broken-code.js";
import { baseline } from "./correct-code.js";
import { type Fact, fact } from "./fact.js";
import { reference } from "./reference.js";

type Explanation = Pick<JudgedMutant, "rule" | "within">;

/** What is said of a mutant of the reference is the same for every submission. */
const known = new WeakMap<Answers, Map<string, Explanation>>();

/** What their spec caught, and for each missed mutant the rule that it breaks and where it is. */
export const breakages: Fact<Breakages> = fact(async (context) => {
  if (!context.exercise.answers) return { faults: [], mutants: [] };
  const { faults, mutants, standings } = await onBrokenCode(context);
  if (context.exercise.stages) return { faults, mutants, source: sourceOf(context.files) };
  if ((await baseline(context)).obstacle || standings.with("fair").length === 0) return { faults, mutants };

  const answers = reference(context);
  const explained = known.get(answers) ?? new Map<string, Explanation>();
  known.set(answers, explained);
  const unknown = new Set(
    mutants.filter((mutant) => isMissed(mutant) && !explained.has(mutant.id)).map(({ id }) => id),
  );
  const explaining = (await Promise.all(answers.mutantSets)).map(async (set) => {
    const missed = set.mutants.filter(({ id }) => unknown.has(id));
    if (missed.length === 0) return;
    const prove = prover(context.trusted, answers.solution, set);
    const [names, rules] = await Promise.all([
      context.analyse("enclosingNames", [answers.source, missed]),
      Promise.all(missed.map((mutant) => prove(mutant))),
    ]);
    missed.forEach(({ id }, index) => explained.set(id, { rule: rules[index]?.[0], within: names[index] }));
  });
  await Promise.all(explaining);
  return { faults, mutants: mutants.map((each) => (isMissed(each) ? { ...each, ...explained.get(each.id) } : each)) };
});

export function tally({ faults, mutants }: Breakages): Pick<Verdict, "faults" | "mutants"> {
  const counted = mutants.filter(({ status }) => status !== "excused");
  return {
    faults: { caught: faults.filter(({ caught }) => caught).length, total: faults.length },
    mutants: { killed: counted.filter((mutant) => !isMissed(mutant)).length, total: counted.length },
  };
}
