import type { Tub } from "./hardware.js";

export interface Phase {
  readonly celsius: number;
  readonly minutes: number;
}

export function runPhase(tub: Tub, { celsius, minutes }: Phase): void {
  try {
    // A fill that fails half-way has let water in too.
    tub.fill(celsius);
    tub.spray(minutes);
  } finally {
    tub.drain();
  }
}
