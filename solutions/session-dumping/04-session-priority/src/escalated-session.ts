import type { DumpDestination, Priority, Session } from "./dump-destination.js";

const STEP_UP: Record<Priority, Priority> = { low: "normal", normal: "high", high: "high" };

/** Changes a fact on its way out, without ever asking the session for it. */
export class EscalatedSession implements Session {
  constructor(private readonly session: Session) {}

  dumpInto(destination: DumpDestination): void {
    this.session.dumpInto({
      acceptOwner: (owner) => destination.acceptOwner(owner),
      acceptTarget: (target) => destination.acceptTarget(target),
      acceptExpiryTime: (time) => destination.acceptExpiryTime(time),
      acceptPriority: (priority) => destination.acceptPriority(STEP_UP[priority]),
      done: () => destination.done(),
    });
  }
}
