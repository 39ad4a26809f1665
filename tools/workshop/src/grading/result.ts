import { blocked } from "../checks/outcome.js";
import { checkNames, type Judgement } from "../checks/verdict.js";
import type { Exercise } from "../exercises/exercise.js";
import type { Result } from "./grades.js";
import { scoreOf, scorePartsOf } from "./score.js";

/** A submission chooses its titles and messages, and so their length. */
const longestText = 4000;
const mostFindings = 200;

export function resultOf(work: Judgement, starter: Judgement): Result {
  const { verdict, breakages } = work;
  const result: Result = {
    ...verdict,
    state: verdict.done ? "done" : work === starter ? "untouched" : "attempted",
    score: scoreOf(verdict, starter.verdict),
    checks: verdict.checks.map((check) => ({ ...check, findings: check.findings.slice(0, mostFindings) })),
    advice: verdict.advice.slice(0, mostFindings),
    caughtBy: breakages.faults.map(({ caughtBy }) => caughtBy),
    scoreParts: verdict.done || work === starter ? undefined : scorePartsOf(verdict, starter.verdict),
  };
  return JSON.parse(JSON.stringify(result, (_key, value: unknown) => shortened(value))) as Result;
}

/** For an exercise that could not be checked. Its shape is a verdict's, so that scripts need no second case. */
export function noResult({ name, brief, answers }: Exercise, state: "absent" | "failed", reason: string): Result {
  const faults = answers?.faults ?? [];
  return {
    schema: "redbar/check/v1",
    exercise: name,
    done: false,
    checks: checkNames.map((check) => blocked(check, reason)),
    faults: { caught: 0, total: faults.length },
    mutants: { killed: 0, total: 0 },
    rules: { kept: 0, total: brief.rules.length },
    tests: [],
    advice: [],
    state,
    score: 0,
    reason,
    caughtBy: faults.map(() => []),
  };
}

function shortened(value: unknown): unknown {
  return typeof value === "string" && value.length > longestText ? `${value.slice(0, longestText)}…` : value;
}
