import type { Lift } from "./lift.js";

export interface FirePanel {
  outOfOrder(lift: Lift, cause: unknown): void;
  recallFinished(): void;
}
