import type { DumpDestination } from "./dump-destination.js";
import type { Session } from "./session.js";

export class Sessions {
  add(_session: Session): void {
    throw new Error("Not implemented yet");
  }

  dumpInto(_destination: DumpDestination): void {
    throw new Error("Not implemented yet");
  }
}
