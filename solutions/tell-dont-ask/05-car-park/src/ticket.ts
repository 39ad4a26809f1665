import type { Problem } from "./given/devices.js";

/** A place where tickets are shown. */
export interface Checkpoint {
  /** The ticket is good, at this price. `onLeaving` is called if the car then leaves. */
  accept(cents: number, onLeaving: () => void): void;
  refuse(problem: Problem): void;
}

export interface Ticket {
  presentAt(checkpoint: Checkpoint): void;
}
