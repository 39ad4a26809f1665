import type { Result } from "@redbar/workshop/grading";

/** The class that colours a score. */
export function colourOf({ score, state = "attempted" }: Pick<Result, "score"> & Partial<Result>): string {
  if (score === 100) return "done";
  return state === "attempted" ? `heat-${Math.min(3, Math.floor(score / 23))}` : state;
}

export const stateWords: Record<Result["state"], string> = {
  done: "done",
  attempted: "in progress",
  untouched: "not started",
  absent: "not handed in",
  failed: "could not be checked",
};

export function mean(scores: readonly number[]): number {
  return Math.round(scores.reduce((sum, score) => sum + score, 0) / Math.max(1, scores.length));
}
