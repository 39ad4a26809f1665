import type { Exercise } from "@redbar/workshop";
import type { Standing } from "../../../desk.js";
import type { Screen } from "../../../terminal/text.js";
import type { Action } from "../loop/actions.js";
import type { Round } from "../loop/round.js";

/** All that a screen is drawn from. */
export interface Scene {
  exercise: Exercise;
  round: Round;
  /** The exercise's folder, as seen from where Redbar was started. */
  dir: string;
  standings: readonly Standing[];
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
  content(scene: Scene, room: Screen): Content;
  responseTo?(key: string): Action | undefined;
  afterRound?: Action;
}

export interface Content {
  lines: string[];
  /** The first and last line to bring into view, whenever they change. */
  focus?: [first: number, last: number];
}
