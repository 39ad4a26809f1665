import type { Diagrams } from "@redbar/workshop/diagrams";
import type { Content } from "../../../html/markup.js";
import type { LoopState } from "../loop/loop-state.js";
import type { WatchLoop } from "../loop/watch-loop.js";

/** The address of a view or an action, with the token. */
export type Link = (path: string, query?: Record<string, string>) => string;

/** All that one view of the page is drawn from. */
export interface Visit {
  loop: WatchLoop;
  state: LoopState;
  query: URLSearchParams;
  link: Link;
  /** Of the latest save. */
  diagrams: Diagrams;
  /** They have said yes to seeing the solution of this exercise early. */
  hasAskedForSolution: boolean;
}

export type View = (visit: Visit) => Content | Promise<Content>;
