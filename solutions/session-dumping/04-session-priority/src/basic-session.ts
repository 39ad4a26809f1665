import type { DumpDestination, Priority, Session } from "./dump-destination.js";

export class BasicSession implements Session {
  constructor(
    private readonly owner: string,
    private readonly target: string,
    private readonly expiryTime: Date,
    private readonly priority: Priority = "normal",
  ) {}

  dumpInto(destination: DumpDestination): void {
    destination.acceptOwner(this.owner);
    destination.acceptTarget(this.target);
    destination.acceptExpiryTime(this.expiryTime);
    destination.acceptPriority(this.priority);
    destination.done();
  }
}
