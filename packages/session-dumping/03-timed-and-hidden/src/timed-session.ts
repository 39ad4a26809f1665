import type { Clock } from "./given/clock.js";
import type { DumpDestination, Session } from "./given/session.js";

export class TimedSession implements Session {
  constructor(_owner: string, _target: string, _expiryTime: Date, _clock: Clock) {}

  dumpInto(_destination: DumpDestination): void {
    throw new Error("Not implemented yet");
  }

  extendBy(_milliseconds: number): void {
    throw new Error("Not implemented yet");
  }
}
