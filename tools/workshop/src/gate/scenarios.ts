import { applyMutant, type Files, type Mutant } from "@redbar/mutation";
import { type CheckContext, seed } from "../checks/context.js";
import { type Answers, solutionPath } from "../exercises/exercise.js";
import type { Problem } from "../exercises/problem.js";
import { differenceText, playScenarios, type ScenarioFailure, scenarioSetOf } from "../scenarios/play-scenarios.js";
import { scenariosFile } from "../scenarios/scenario-files.js";

const manySeeds = Array.from({ length: 10 }, (_, index) => seed + index);

/** The scenarios are fair: all right code agrees with the reference. And they are strong: they find every fault. */
export async function scenarioProblems(
  context: CheckContext,
  answers: Answers,
  excused: readonly Mutant[],
): Promise<Problem[]> {
  const file = `${solutionPath(context.exercise)}/${scenariosFile}`;
  const set = scenarioSetOf(answers);
  if (!set) return [{ file, message: "It is missing. Write scenarios, as docs/scenarios.md describes." }];
  const { reference } = set;
  const failed = (code: string, { problem, difference }: ScenarioFailure): Problem => ({
    file,
    message: difference
      ? `The scenario "${problem.titles?.at(-1)}" says that ${code} breaks rule ${difference.rule}. Compare only what the rules fix.`
      : `${problem.titles ? `The scenario "${problem.titles.at(-1)}"` : "It"} ${problem.symptom ?? "fails"} on ${code}.`,
    detail: difference ? differenceText(difference) : problem.detail,
  });
  const unsteady = await playScenarios(context, reference, set, { seeds: [seed], shrink: true });
  if (unsteady) return [failed("the reference", unsteady)];

  const rightCode: [string, Files][] = [
    ...answers.alternatives.map(({ name, changed }): [string, Files] => [`the alternative ${name}`, changed]),
    ...excused.map((mutant): [string, Files] => [
      `the excused mutant at ${mutant.file}:${mutant.location.start.line}`,
      { [mutant.file]: applyMutant(reference[mutant.file] ?? "", mutant) },
    ]),
  ];
  const unfair = rightCode.map(async ([code, changed]) => {
    const failure = await playScenarios(context, { ...reference, ...changed }, set, { seeds: manySeeds, shrink: true });
    return failure ? [failed(code, failure)] : [];
  });
  const weak = answers.faults.map(async ({ story, rule, changed, typesOnly }, index) => {
    if (typesOnly || (await playScenarios(context, { ...reference, ...changed }, set, { seeds: [seed], rule })))
      return [];
    const message = `No scenario finds rule ${rule} broken when ${story} (faults[${index}]). Generate that case, and compare what it changes.`;
    return [{ file, message }];
  });
  return (await Promise.all([...unfair, ...weak])).flat();
}
