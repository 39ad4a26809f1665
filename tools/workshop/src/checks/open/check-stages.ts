// Which stage of an open exercise a submission is checked at.
import { rulesCitedBy } from "../../exercises/citations.js";
import type { Exercise } from "../../exercises/exercise.js";
import { isSpec, pick } from "../../exercises/files.js";
import { atStage, stageCount, stageNumbers } from "../../stages/stages.js";
import { behaves } from "../behaves.js";
import type { CheckContext } from "../context.js";
import { referenceSpecRun, rulesKept } from "../facts/breaches.js";
import { runChecks, type RunChecksOptions } from "../run-checks.js";
import type { Check, Finding, Judgement } from "../verdict.js";

export interface StageOptions {
  /** For an open exercise: checks up to this stage. Without it all stages count, each for its part. */
  stage?: number;
}

export async function checkStages(context: CheckContext, options: RunChecksOptions & StageOptions): Promise<Judgement> {
  const { exercise } = context;
  const stages = stageNumbers(exercise).map((stage) => context.about(atStage(exercise, stage)));
  const { stage = exercise.stage ?? (exercise.answers ? undefined : stages.length) } = options;
  const asked = stage === undefined ? undefined : context.about(atStage(exercise, stage));
  return asked ? upToStage(asked, stages, options) : allStages(stages, options);
}

/** Code that has gone on to a later stage may have another edge, or changed rules. It is not held to the old ones. */
async function upToStage(asked: CheckContext, stages: CheckContext[], options: RunChecksOptions): Promise<Judgement> {
  const judgement = await runChecks(asked, options);
  const { stage = 1, answers } = asked.exercise;
  const statusOf = (name: string) => judgement.verdict.checks.find((check) => check.name === name)?.status;
  if (
    !answers ||
    statusOf("passes") !== "passed" ||
    (statusOf("behaves") === "passed" && statusOf("fair") === "passed")
  )
    return judgement;

  for (const later of stages.slice(stage).reverse())
    if (await keepsAllRules(later)) return runChecks(asked.about(limitedTo(asked.exercise, later.exercise)), options);
  const before = stages[stage - 2];
  if (!before || !(await keepsAllRules(before))) return judgement;
  const passed = (await referenceSpecRun(asked)).tests.filter(({ state }) => state === "passed").length;
  const checks = judgement.verdict.checks.map((check) => aboutTheRequest(check, asked.exercise));
  return { ...judgement, verdict: { ...judgement.verdict, checks }, betweenStages: { acceptanceTestsPassed: passed } };
}

/** A new edge breaks every rule, and a changed rule outdates tests. Both are the request's doing, so it comes first. */
function aboutTheRequest(check: Check, { stages, stage = 1 }: Exercise): Check {
  const isNew = ({ rule = 0 }: Finding): number => Number(stages?.[stage - 1]?.newRules.includes(rule));
  const remedy = "The change request may have outdated this test. If so, change it first, and see it fail.";
  if (check.name === "fair") return { ...check, findings: check.findings.map((each) => ({ ...each, remedy })) };
  if (check.name !== "behaves") return check;
  return { ...check, findings: check.findings.toSorted((one, other) => isNew(other) - isNew(one)) };
}

/** The answers of a later stage, with only the rules and the acceptance tests that the earlier one has too. */
function limitedTo(earlier: Exercise, { answers, brief }: Exercise): Exercise {
  const acceptance = pick(
    answers?.acceptance ?? {},
    (file) => !isSpec(file) || file in (earlier.answers?.acceptance ?? {}),
  );
  const rules = brief.rules.slice(0, earlier.brief.rules.length);
  return { ...earlier, brief: { ...earlier.brief, rules }, answers: answers && { ...answers, acceptance } };
}

/** The checks are made at the stage that fits the code best. The stages after it count as rules that are not kept. */
async function allStages(stages: CheckContext[], options: RunChecksOptions): Promise<Judgement> {
  const reached = await bestFit(stages);
  const judgement = await runChecks(reached, options);
  const { verdict } = judgement;
  const { exercise } = reached;
  const { stage = 1 } = exercise;
  const [next, last] = [stages[stage], stages.at(-1)];
  if (!next || !last) return judgement;

  const toCome = new Set(exercise.stages?.slice(stage).flatMap(({ newRules }) => newRules));
  const changed = exercise.brief.rules.filter(({ number }) => toCome.has(number)).length;
  const [kept, total] = [Math.max(0, verdict.rules.kept - changed), last.exercise.brief.rules.length];
  const unmet = {
    message: `Stage ${stage + 1} of ${stageCount(exercise)} is not done${verdict.done ? `: "${next.exercise.brief.title}"` : ""}.`,
    remedy: `The other checks were made at stage ${stage}. To check no further than that, add \`--stage ${stage}\`.`,
  };
  const ahead = verdict.done ? aboutTheRequest(await behaves(next), next.exercise).findings : [];
  const amended = (check: Check): Check =>
    check.name !== "behaves" || check.status === "blocked"
      ? check
      : {
          ...check,
          status: "failed",
          summary: `${kept} of ${total} rules`,
          findings: [...check.findings, unmet, ...ahead],
        };
  const rules = { kept, total, specified: Math.min(kept, verdict.rules.specified ?? 0) };
  return { ...judgement, verdict: { ...verdict, done: false, checks: verdict.checks.map(amended), rules } };
}

/** The latest stage whose tests all pass, unless the code is most of the way through another. */
async function bestFit(stages: CheckContext[]): Promise<CheckContext> {
  let best: { context: CheckContext; fit: number } | undefined;
  for (const context of stages.toReversed()) {
    const { tests, stall } = await referenceSpecRun(context);
    const rulesOf = (state: string): number[] =>
      tests.filter((test) => test.state === state).flatMap(({ titles }) => rulesCitedBy(titles));
    const kept = new Set(rulesOf("passed").filter((rule) => !rulesOf("failed").includes(rule))).size;
    const broken = context.exercise.brief.rules.length - kept;
    const fit = stall ? -Infinity : kept - broken + (broken === 0 ? 0.5 : 0);
    if (!best || fit > best.fit) best = { context, fit };
    if (broken === 0) break;
  }
  return best?.context as CheckContext;
}

async function keepsAllRules(context: CheckContext): Promise<boolean> {
  return (await rulesKept(context)) === context.exercise.brief.rules.length;
}
