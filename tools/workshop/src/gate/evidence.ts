import type { Finding, Judgement, Verdict } from "../checks/verdict.js";
import { type Answers, type Exercise, solutionPath } from "../exercises/exercise.js";
import type { Problem } from "../exercises/problem.js";

/** What the gate's proofs are drawn from. */
export interface Evidence {
  exercise: Exercise;
  answers: Answers;
  solution: Judgement;
  starter: Verdict;
}

export function inDescription(exercise: Exercise, field: string, message: string, detail?: string): Problem {
  return { file: `${solutionPath(exercise)}/exercise.ts`, field, message, detail };
}

export function fromFinding(folder: string, lead: string, { file, line, message, detail, code }: Finding): Problem {
  return {
    file: file ? `${folder}/${file}` : folder,
    line,
    message: `${lead}: ${message}${code ? ` [${code}]` : ""}`,
    detail,
  };
}
