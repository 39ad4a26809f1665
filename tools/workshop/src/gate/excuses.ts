import type { Mutant } from "@redbar/mutation";
import { excuses, oneLine } from "../exercises/excuses.js";
import { type Exercise, solutionPath } from "../exercises/exercise.js";
import type { Problem } from "../exercises/problem.js";
import { type Evidence, inDescription } from "./evidence.js";

/** No excuse is stale. One whose mutant the reference spec rejects shows as a failure of `fair`. */
export function excuseProblems({ exercise, solution }: Evidence): Problem[] {
  return staleExcuses(exercise, solution.breakages.mutants, (code) => `replaces \`${code}\``);
}

/** Each excuse that fits none of the mutants. `lacking` completes "No mutant …". */
export function staleExcuses(
  exercise: Exercise,
  mutants: readonly Mutant[],
  lacking: (code: string) => string,
): Problem[] {
  return (exercise.answers?.excused ?? []).flatMap((excuse, index) => {
    if (mutants.some((mutant) => excuses(excuse, mutant))) return [];
    const message = `It is stale: no ${excuse.operator} mutant ${lacking(excuse.code)}. Delete it, or quote the code as it is now.`;
    return [inDescription(exercise, `excused[${index}]`, message)];
  });
}

/** About a mutant of the solution that nothing catches, with an excuse to paste. */
export function mutantProblem(exercise: Exercise, mutant: Mutant, message: string): Problem {
  const { file, location, operator, original, replacement } = mutant;
  const quoted = (code: string): string => JSON.stringify(oneLine(code).slice(0, 70));
  const detail = `{ operator: "${operator}", code: ${quoted(original)}, becomes: ${quoted(replacement)}, file: "${file}", reason: "" }`;
  return { file: `${solutionPath(exercise)}/${file}`, line: location.start.line, message, detail };
}
