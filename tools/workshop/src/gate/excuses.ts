import { excuses } from "../exercises/excuses.js";
import type { Problem } from "../exercises/problem.js";
import { type Evidence, inDescription } from "./evidence.js";

/** No excuse is stale. One whose mutant the reference spec rejects shows as a failure of `fair`. */
export function excuseProblems({ exercise, answers, solution }: Evidence): Problem[] {
  return answers.excused.flatMap((excuse, index) => {
    if (solution.breakages.mutants.some((mutant) => excuses(excuse, mutant))) return [];
    const message = `It is stale: no ${excuse.operator} mutant replaces \`${excuse.code}\`. Delete it, or quote the code as it is now.`;
    return [inDescription(exercise, `excused[${index}]`, message)];
  });
}
