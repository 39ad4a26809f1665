import type { CheckContext } from "../checks/context.js";
import { breaksTogether } from "../checks/facts/required-uses.js";
import type { Answers } from "../exercises/exercise.js";
import { sourceOf } from "../exercises/files.js";
import type { Problem } from "../exercises/problem.js";
import { inDescription } from "./evidence.js";

/** Each required use shows in the reference and in every alternative. */
export async function requiredUseProblems(
  context: CheckContext,
  { mustUse = [], solution, alternatives }: Answers,
): Promise<Problem[]> {
  const versions = [{ name: "the reference", changed: {} }, ...alternatives];
  const problems = mustUse.flatMap((use, index) =>
    versions.map(async ({ name, changed }) => {
      if (await breaksTogether(context, { ...sourceOf(solution), ...changed }, use)) return [];
      const message = `In ${name}, breaking \`${use.used}\` fails no reference test that names \`${use.user}\` and not \`${use.used}\`. Check both names, and write such a test.`;
      return [inDescription(context.exercise, `mustUse[${index}]`, message)];
    }),
  );
  return (await Promise.all(problems)).flat();
}
