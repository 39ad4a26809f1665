import type { Screen } from "../../../terminal/text.js";
import type { LoopState } from "../loop/loop-state.js";
import type { WatchLoop } from "../loop/watch-loop.js";

/** What a key may act on. */
export interface Controls {
  readonly loop: WatchLoop;
  show(page: Page): void;
  /** Serves the web page, and says where it is. */
  servePage(): Promise<void>;
}

export type Action = (controls: Controls) => void | Promise<void>;

/** What fills the screen between the bar and the keys. */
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
  /** Is done as soon as the latest save has its verdict. */
  afterRun?: Action;
}

export interface Content {
  lines: string[];
  /** The first and last line to bring into view, whenever they change. */
  focus?: [first: number, last: number];
}
