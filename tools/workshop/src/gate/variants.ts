import type { Files } from "@redbar/mutation";
import type { CheckContext } from "../checks/context.js";
import type { Answers } from "../exercises/exercise.js";
import { movedTo, sourceOf } from "../exercises/files.js";
import { BrokenExercise, type Problem } from "../exercises/problem.js";
import { inDescription } from "./evidence.js";

/** Every fault and alternative compiles, and the design rules accept every alternative. */
export async function variantProblems(
  context: CheckContext,
  { solution, faults, alternatives }: Answers,
): Promise<Problem[]> {
  const { exercise, analyse } = context;
  const variantsOf = (field: string, list: { changed: Files }[]): Files =>
    Object.assign(
      {},
      ...list.map(({ changed }, index) => movedTo(`${field}-${index}`, { ...sourceOf(solution), ...changed })),
    ) as Files;
  const dirs = alternatives.map((_, index) => `alternatives-${index}/`);
  const project = context.project({ ...variantsOf("faults", faults), ...variantsOf("alternatives", alternatives) });
  const { typeErrors, flaws = [] } = await analyse("review", [project, { design: exercise.design, smells: [] }, dirs]);

  const problemOf = (
    lead: string,
    { file, line, message }: { file: string; line: number; message: string },
  ): Problem => {
    const [, field, index, inner] = /^(\w+)-(\d+)\/(.*)$/.exec(file) ?? [];
    return inDescription(exercise, `${field}[${index}]`, `${lead}, at ${inner}:${line}: ${message}`);
  };
  return [
    ...typeErrors.map((error) => problemOf("It does not compile", error)),
    ...flaws.map((flaw) => problemOf(`It breaks the design rule ${flaw.code}`, flaw)),
  ];
}

export async function refuseMisconfigured({ exercise, analyse }: CheckContext): Promise<void> {
  const mistake = await analyse("mistakeIn", [{ design: exercise.design, smells: [] }, { options: true }]);
  if (mistake) throw new BrokenExercise(exercise.name, [inDescription(exercise, "design", mistake)]);
}
