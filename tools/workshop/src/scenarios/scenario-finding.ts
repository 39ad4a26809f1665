import { type CheckContext, seed } from "../checks/context.js";
import { placeOf } from "../checks/running/failures.js";
import type { Finding } from "../checks/verdict.js";
import type { Answers } from "../exercises/exercise.js";
import { isSource, sourceOf } from "../exercises/files.js";
import { differenceText, playScenarios, scenarioSetOf } from "./play-scenarios.js";

/** The first rule that a scenario shows their code to break, with the shortest calls that were found to break it. */
export async function scenarioFinding(context: CheckContext, answers: Answers): Promise<Finding | undefined> {
  const set = scenarioSetOf(answers);
  const failure = set && (await playScenarios(context, sourceOf(context.files), set, { seeds: [seed], shrink: true }));
  if (!failure) return undefined;
  const { problem, difference } = failure;
  const scenario = problem.titles?.at(-1);
  const rule = context.exercise.brief.rules.find(({ number }) => number === difference?.rule);
  if (difference && rule)
    return {
      message: `Your code breaks rule ${rule.number}: ${rule.text}`,
      rule: rule.number,
      detail: differenceText(difference),
      remedy: "These calls show it. Write them as your next test, and see it fail.",
    };
  return {
    message: `Your code ${problem.symptom ?? "fails"} in ${scenario ? `the scenario "${scenario}"` : "a scenario"}.`,
    ...placeOf(problem, isSource),
    remedy: problem.remedy,
    detail: problem.detail,
  };
}
