import type { Files } from "@redbar/mutation";
import type { Difference, PlayOptions } from "@redbar/testkit/scenarios";
import type { CheckContext } from "../checks/context.js";
import { type RunFailure, failuresOf } from "../checks/running/failures.js";
import type { Answers } from "../exercises/exercise.js";
import { sourceOf } from "../exercises/files.js";
import { scenarioFiles, type ScenarioSet, scenariosFile } from "./scenario-files.js";

/** The first scenario that went wrong: with a difference, or in another way, such as an endless loop. */
export interface ScenarioFailure {
  problem: RunFailure;
  difference?: Difference;
}

export function scenarioSetOf({ scenarios = {}, solution }: Answers): ScenarioSet | undefined {
  return scenariosFile in scenarios ? { scenarios, reference: sourceOf(solution) } : undefined;
}

export async function playScenarios(
  context: CheckContext,
  source: Files,
  set: ScenarioSet,
  options: PlayOptions,
): Promise<ScenarioFailure | undefined> {
  const files = scenarioFiles(source, set, { ...options, stage: context.exercise.stage });
  const run = await context.run(context.version(files), { bailExcept: [] });
  const [problem] = failuresOf(run, context.submission.root);
  const found = run.tests.find(({ failure }) => failure?.name === "ScenarioDifference")?.failure;
  return problem && { problem, difference: found && differenceIn(found.message) };
}

/** Their code runs in the same process, so what comes back is checked. */
function differenceIn(json: string): Difference | undefined {
  try {
    const { rule, calls, lines } = JSON.parse(json) as Difference;
    return { rule: Number(rule), calls: calls.map(String), lines: lines.map(String) };
  } catch {
    return undefined;
  }
}

export function differenceText({ calls, lines }: Difference): string {
  return [...calls, ...lines].join("\n");
}
