import type { Files } from "@redbar/mutation";
import type { Judgement } from "../checks/verdict.js";
import type { Problem } from "../exercises/problem.js";
import { type Evidence, inDescription } from "./evidence.js";

/** Each wrong answer is refused by the check that it names, and not for a slip of its author's. */
export async function wrongAnswerProblems(
  { exercise, answers: { wrong = [] } }: Pick<Evidence, "exercise" | "answers">,
  check: (files: Files) => Promise<Judgement>,
): Promise<Problem[]> {
  const problems: Problem[] = [];
  for (const [index, { dodges, refusedBy, files }] of wrong.entries()) {
    const failed = (await check(files)).verdict.checks.filter(({ status }) => status === "failed");
    const slip = failed.find(({ name }) => name !== refusedBy && (name === "compiles" || name === "passes"));
    const complain = (message: string, detail?: string): void =>
      void problems.push(inDescription(exercise, `wrong[${index}]`, message, detail));
    if (slip)
      complain(
        `It fails \`${slip.name}\`, so it proves nothing: ${slip.findings[0]?.message}`,
        slip.findings[0]?.detail,
      );
    else if (!failed.some(({ name }) => name === refusedBy))
      complain(`\`${refusedBy}\` accepts an answer that ${dodges}. Add a rule, a scenario or a design rule.`);
  }
  return problems;
}
