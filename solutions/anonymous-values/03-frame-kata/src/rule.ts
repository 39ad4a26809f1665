import type { Reason } from "./given/problem.js";

export interface Rule<Value> {
  /** Gives `undefined` for a good value. */
  reasonToRefuse(value: Value): Reason | undefined;
}
