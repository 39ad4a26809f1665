import type { Exercise, Finding, History, StageNews } from "@redbar/workshop";
import type { ExerciseStatus } from "../../../participant.js";
import type { CheckRun } from "./check-run.js";

/** All that a view of the loop is drawn from. */
export interface LoopState {
  exercise: Exercise;
  /** The exercise's folder. */
  dir: string;
  /** A new object for each save. */
  run: CheckRun;
  history: History;
  statuses: readonly ExerciseStatus[];
  /** In an open exercise: a change request that they have yet to begin, or what the last one cost. */
  stageNews?: StageNews;
  notice?: string;
}

/** One thing to tell the participant. None holds a test or a line of the reference. */
export interface Prompt extends Finding {
  /** One short word, such as `Next`. */
  label: string;
}

/** Whether they have yet to change the starter. */
export function isUntouched({ exercise: { starter }, run: { files } }: LoopState): boolean {
  return Object.keys({ ...starter, ...files }).every((file) => file === "README.md" || starter[file] === files[file]);
}

/** In the other kinds the code is right, and the work is on the spec. So a new test is meant to pass at once. */
export function writesCode({ kind }: Exercise): boolean {
  return kind !== "specify" && kind !== "repair";
}
