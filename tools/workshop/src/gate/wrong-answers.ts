import type { Files } from "@redbar/mutation";
import type { Check, Judgement } from "../checks/verdict.js";
import type { WrongAnswer } from "../exercises/exercise.js";
import type { Problem } from "../exercises/problem.js";
import { type Evidence, inDescription } from "./evidence.js";

/** Each wrong answer is refused by the check that it names, and not for a slip of its author's. */
export async function wrongAnswerProblems(
  { exercise, answers: { wrong = [] } }: Pick<Evidence, "exercise" | "answers">,
  check: (files: Files) => Promise<Judgement>,
): Promise<Problem[]> {
  const problems: Problem[] = [];
  for (const [index, each] of wrong.entries()) {
    const problem = refusalProblem(each, (await check(each.files)).verdict.checks);
    if (problem) problems.push(inDescription(exercise, `wrong[${index}]`, problem.message, problem.detail));
  }
  return problems;
}

export function refusalProblem(
  { dodges, refusedBy }: WrongAnswer,
  checks: readonly Check[],
): Pick<Problem, "message" | "detail"> | undefined {
  const failed = checks.filter(({ status }) => status === "failed");
  const slip = failed.find(({ name }) => name !== refusedBy && (name === "compiles" || name === "passes"));
  const [why] = slip?.findings ?? [];
  if (slip) return { message: `It fails \`${slip.name}\`, so it proves nothing: ${why?.message}`, detail: why?.detail };
  if (failed.some(({ name }) => name === refusedBy)) return undefined;
  return { message: `\`${refusedBy}\` accepts an answer that ${dodges}. Add a rule, a scenario or a design rule.` };
}
