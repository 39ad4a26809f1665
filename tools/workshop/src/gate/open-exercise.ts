import type { Mutant } from "@redbar/mutation";
import type { CheckContext } from "../checks/context.js";
import { proofs } from "../checks/open/proven-mutants.js";
import { runChecks } from "../checks/run-checks.js";
import type { Verdict } from "../checks/verdict.js";
import { sectionOf } from "../exercises/brief.js";
import { excuseFor } from "../exercises/excuses.js";
import { type Answers, type Exercise, solutionPath } from "../exercises/exercise.js";
import type { Problem } from "../exercises/problem.js";
import { type Cost, costsOfAnswers, rework } from "../stages/cost.js";
import { atStage, stageNumbers } from "../stages/stages.js";
import { contractProblems } from "./contract.js";
import { fromFinding, inDescription } from "./evidence.js";
import { mutantProblem, staleExcuses } from "./excuses.js";
import { sharedFormProblems } from "./form.js";
import { stageProblems } from "./open-stage.js";
import { scenarioProblems } from "./scenarios.js";

export interface OpenGateResult {
  problems: Problem[];
  /** Of our design at the last stage. */
  verdict: Verdict;
  excused: number;
  /** For each change request. */
  costs: { stage: number; ours: Cost; naive: Cost }[];
}

/** `context` is about the whole exercise, with our last design as its submission. */
export async function gateOpenExercise(context: CheckContext, answers: Answers, root: string): Promise<OpenGateResult> {
  const { exercise } = context;
  const stages = stageNumbers(exercise).map((stage) => {
    const narrowed = atStage(exercise, stage);
    return context.about(narrowed, narrowed.answers?.solution);
  });
  const [first = context, last = context] = [stages[0], stages.at(-1)];
  const problems = [
    ...formProblems(exercise, answers),
    ...(await contractProblems(first, first.exercise.answers ?? answers)),
  ];
  for (const stage of stages) problems.push(...(await stageProblems(stage, root)));

  const { verdict } = await runChecks(last);
  const sets = verdict.done ? await Promise.all(await proofs(last)) : [];
  const [ofStryker = [], ofProtocols = []] = sets.map(({ unproven }) => unproven);
  const unproven = [...ofStryker, ...ofProtocols];
  const excused = unproven.filter((mutant) => excuseFor(mutant, answers.excused));
  const costs = stages.slice(1).flatMap(({ exercise: { stage = 0 } }) => {
    const found = costsOfAnswers(exercise, stage);
    return found ? { stage, ...found } : [];
  });
  problems.push(
    ...(verdict.done ? proofProblems(exercise, answers, ofStryker, unproven) : []),
    ...(verdict.done ? await scenarioProblems(last, answers, excused) : []),
    ...costs.flatMap((each) => costProblems(exercise, each)),
    ...(await starterProblems(first)),
  );
  return { problems, verdict, excused: excused.length, costs };
}

function formProblems(exercise: Exercise, answers: Answers): Problem[] {
  const { design, smells, unitTests, starter, path } = exercise;
  const problems = sharedFormProblems(exercise, answers);
  if ((unitTests || Object.keys(design).length + smells.length > 0) && !sectionOf(starter["README.md"] ?? "", "Design"))
    problems.push({
      file: `${path}/README.md`,
      message: 'It has no "## Design" section. List there, in plain words, all that blocks `clean`.',
    });
  if (!answers.alternatives.some(({ name }) => answers.debrief.includes(name)))
    problems.push({
      file: `${solutionPath(exercise)}/README.md`,
      message: "The debrief names no alternative. Compare our design with another good one.",
    });
  return problems;
}

/** Stryker's mutants of our design measure the acceptance tests, as faults measure a reference spec. */
function proofProblems(
  exercise: Exercise,
  { excused }: Answers,
  ofStryker: readonly Mutant[],
  unproven: readonly Mutant[],
): Problem[] {
  const unexplained = ofStryker.filter((mutant) => !excuseFor(mutant, excused));
  return [
    ...unexplained.map((mutant) =>
      mutantProblem(
        exercise,
        mutant,
        `No acceptance test fails when ${mutant.description}. Add one, or excuse the mutant if it breaks no rule.`,
      ),
    ),
    ...staleExcuses(exercise, unproven, (code) => `of \`${code}\` passes the acceptance tests`),
  ];
}

function costProblems(exercise: Exercise, { stage, ours, naive }: OpenGateResult["costs"][number]): Problem[] {
  if (rework(naive) > rework(ours)) return [];
  const figures = (cost: Cost): string => `${cost.linesEdited} lines edited and ${cost.testsRewritten} tests rewritten`;
  const message = `Stage ${stage} costs the naive design ${figures(naive)}, and ours ${figures(ours)}. Choose a request that our design makes cheaper.`;
  return [inDescription(exercise, "naive", message)];
}

/** An empty starter fails its one test. A tangled one works, and only `clean` can send it back. */
async function starterProblems(first: CheckContext): Promise<Problem[]> {
  const { starter, path } = first.exercise;
  const { checks } = (await runChecks(first.about(first.exercise, starter))).verdict;
  const failed = checks.filter(({ status }) => status === "failed");
  const names = failed.map(({ name }) => name);
  if (names[0] === "passes" || (names.includes("clean") && !names.includes("compiles") && !names.includes("behaves")))
    return [];
  const lead = "The starter must fail first on `passes` or, if it is tangled, keep the rules and fail `clean`";
  return [fromFinding(path, lead, failed[0]?.findings[0] ?? { message: "it fails no check." })];
}
