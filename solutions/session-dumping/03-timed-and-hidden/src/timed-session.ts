import type { Clock } from "./given/clock.js";
import type { DumpDestination, Session } from "./given/session.js";

export class TimedSession implements Session {
  // A number, since a `Date` can be changed by anyone who has seen it, and that could bring the session back to life.
  private expiresAt: number;

  constructor(
    private readonly owner: string,
    private readonly target: string,
    expiryTime: Date,
    private readonly clock: Clock,
  ) {
    this.expiresAt = expiryTime.getTime();
  }

  dumpInto(destination: DumpDestination): void {
    if (this.hasExpired()) return;
    destination.acceptOwner(this.owner);
    destination.acceptTarget(this.target);
    destination.acceptExpiryTime(new Date(this.expiresAt));
    destination.done();
  }

  extendBy(milliseconds: number): void {
    if (this.hasExpired()) return;
    this.expiresAt += milliseconds;
  }

  private hasExpired(): boolean {
    return this.clock.now().getTime() >= this.expiresAt;
  }
}
