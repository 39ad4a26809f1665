import type { DumpDestination, Session } from "./given/session.js";

export class HiddenSession implements Session {
  constructor(_session: Session) {}

  dumpInto(_destination: DumpDestination): void {
    throw new Error("Not implemented yet");
  }

  hide(): void {
    throw new Error("Not implemented yet");
  }

  reveal(): void {
    throw new Error("Not implemented yet");
  }
}
