import type { Examination } from "../checks/examination.js";
import type { Answers } from "../exercises/exercise.js";
import { contractFile, movedTo, sourceOf } from "../exercises/files.js";
import type { Problem } from "../exercises/problem.js";

/** Starter and solution export the same names, with the same public types. */
export async function contractProblems(exam: Examination, { solution }: Answers): Promise<Problem[]> {
  const { starter, path } = exam.exercise;
  const project = exam.project({
    ...movedTo("starter", sourceOf(starter)),
    ...movedTo("solution", sourceOf(solution)),
  });
  const entries = [`starter/${contractFile}`, `solution/${contractFile}`];
  const [before = {}, after = {}] = await exam.analyst.ask("publicTypesOf", [project, entries], exam.signal);

  const file = `${path}/${contractFile}`;
  return Object.keys({ ...before, ...after }).flatMap((name): Problem[] => {
    const [inStarter, inSolution] = [before[name], after[name]];
    if (!inStarter || !inSolution)
      return [
        { file, message: `The contracts differ: only the ${inStarter ? "starter" : "solution"} exports \`${name}\`.` },
      ];
    const only = (side: string, lines: string[], others: string[]): string[] =>
      lines.filter((line) => !others.includes(line)).map((line) => `${side} ${line}`);
    const detail = [...only("starter: ", inStarter, inSolution), ...only("solution:", inSolution, inStarter)].join(
      "\n",
    );
    return detail ? [{ file, message: `The contracts differ in the public type of \`${name}\`.`, detail }] : [];
  });
}
