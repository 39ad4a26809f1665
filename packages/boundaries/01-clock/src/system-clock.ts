import type { Clock } from "./clock.js";

export class SystemClock implements Clock {
  now(): Date {
    throw new Error("Not implemented yet");
  }
}
