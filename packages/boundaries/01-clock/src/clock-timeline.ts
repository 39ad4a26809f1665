import type { Clock } from "./clock.js";
import type { Timeline } from "./timeline.js";

export class ClockTimeline implements Timeline {
  constructor(private readonly clock: Clock) {}

  isPast(_moment: Date): boolean {
    throw new Error("Not implemented yet");
  }
}
