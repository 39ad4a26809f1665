import type { DumpDestination } from "./dump-destination.js";
import type { Session } from "./session.js";

export class BasicSession implements Session {
  constructor(
    private readonly owner: string,
    private readonly target: string,
    private readonly expiryTime: Date,
  ) {}

  dumpInto(destination: DumpDestination): void {
    destination.acceptOwner(this.owner);
    destination.acceptTarget(this.target);
    destination.acceptExpiryTime(this.expiryTime);
    destination.done();
  }
}
