import type { Entry, Exercise } from "@redbar/workshop";
import type { ExerciseStatus, Participant } from "../../../participant.js";
import type { Screen } from "../../../terminal/text.js";
import type { CheckRun } from "../loop/check-run.js";
import type { WatchedExercise } from "../loop/watched-exercise.js";

/** What a key may do to the loop. */
export interface Controls {
  readonly participant: Participant;
  readonly watched: WatchedExercise;
  readonly statuses: readonly ExerciseStatus[];
  open(entry: Entry): Promise<void>;
  show(page: Page): void;
  /** Stays until the next key or save. */
  say(notice: string): void;
  /** Reads every exercise's status again. */
  refreshStatuses(): void;
}

export type Action = (loop: Controls) => void | Promise<void>;

/** All that a screen is drawn from. */
export interface LoopState {
  exercise: Exercise;
  run: CheckRun;
  /** The exercise's folder, as seen from where Redbar was started. */
  dir: string;
  statuses: readonly ExerciseStatus[];
  notice?: string;
}

/** What fills the screen between the heading and the keys. */
export interface Page {
  /** Absent from the work page, which is the one to go back to. */
  title?: string;
  /** The page's own keys, such as `enter open`. */
  keys?: string;
  /** People keep a brief open while they work. A hint is out of date with the next save. */
  outlastsSaves?: boolean;
  /** `room` is what can be seen at once. More lines than that scroll. */
  content(state: LoopState, room: Screen): Content;
  responseTo?(key: string): Action | undefined;
  afterRun?: Action;
}

export interface Content {
  lines: string[];
  /** The first and last line to bring into view, whenever they change. */
  focus?: [first: number, last: number];
}
