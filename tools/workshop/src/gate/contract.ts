import type { CheckContext } from "../checks/context.js";
import type { Answers } from "../exercises/exercise.js";
import { contractFile, movedTo, sourceOf } from "../exercises/files.js";
import type { Problem } from "../exercises/problem.js";

/** Starter and solution export the same names, with the same public types. */
export async function contractProblems(context: CheckContext, { solution }: Answers): Promise<Problem[]> {
  const { starter, path } = context.exercise;
  const project = context.project({
    ...movedTo("starter", sourceOf(starter)),
    ...movedTo("solution", sourceOf(solution)),
  });
  const entries = [`starter/${contractFile}`, `solution/${contractFile}`];
  const [before = {}, after = {}] = await context.analyse("publicTypesOf", [project, entries]);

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
