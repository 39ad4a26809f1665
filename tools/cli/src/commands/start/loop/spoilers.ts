import { type LoopState, writesCode } from "./loop-state.js";

export const missedDiffWarning =
  "The diff shows a part of the solution, and you have not finished your own code yet. Your steps will say that you opened the solution.";

/** Whether the diff of a missed fault would show them code that they have yet to write. */
export function missedDiffSpoils({ exercise, run }: LoopState): boolean {
  return !exercise.stages && writesCode(exercise) && run.checks.get("behaves")?.status !== "passed";
}
