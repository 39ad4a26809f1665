import type { Clock } from "./given/clock.js";
import type { DumpDestination, Session } from "./given/session.js";

export class TimedSession implements Session {
  constructor(
    private readonly owner: string,
    private readonly target: string,
    private expiryTime: Date,
    private readonly clock: Clock,
  ) {}

  dumpInto(destination: DumpDestination): void {
    if (this.hasExpired()) return;
    destination.acceptOwner(this.owner);
    destination.acceptTarget(this.target);
    destination.acceptExpiryTime(this.expiryTime);
    destination.done();
  }

  extendBy(milliseconds: number): void {
    if (this.hasExpired()) return;
    this.expiryTime = new Date(this.expiryTime.getTime() + milliseconds);
  }

  private hasExpired(): boolean {
    return this.clock.now() >= this.expiryTime;
  }
}
