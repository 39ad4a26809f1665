import type { DumpDestination } from "./dump-destination.js";
import type { Session } from "./session.js";

export class Sessions {
  private readonly sessions: Session[] = [];

  add(session: Session): void {
    this.sessions.push(session);
  }

  dumpInto(destination: DumpDestination): void {
    for (const session of this.sessions) session.dumpInto(destination);
  }
}
