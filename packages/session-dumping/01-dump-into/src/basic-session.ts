import type { DumpDestination } from "./dump-destination.js";
import type { Session } from "./session.js";

export class BasicSession implements Session {
  constructor(_owner: string, _target: string, _expiryTime: Date) {}

  dumpInto(_destination: DumpDestination): void {
    throw new Error("Not implemented yet");
  }
}
