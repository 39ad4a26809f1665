import type { Timeline } from "./timeline.js";

export class GuestSession {
  constructor(
    private readonly timeline: Timeline,
    private readonly end: Date,
  ) {}

  isExpired(): boolean {
    throw new Error("Not implemented yet");
  }
}
