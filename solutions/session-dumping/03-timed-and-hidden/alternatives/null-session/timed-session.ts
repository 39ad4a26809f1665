import type { Clock } from "./given/clock.js";
import type { DumpDestination, Session } from "./given/session.js";

export class TimedSession implements Session {
  #deadline: number;

  constructor(
    private readonly user: string,
    private readonly machine: string,
    expiryTime: Date,
    private readonly time: Clock,
  ) {
    this.#deadline = expiryTime.getTime();
  }

  dumpInto(destination: DumpDestination): void {
    this.#whileLive(() => {
      destination.acceptOwner(this.user);
      destination.acceptTarget(this.machine);
      destination.acceptExpiryTime(new Date(this.#deadline));
      destination.done();
    });
  }

  extendBy(milliseconds: number): void {
    this.#whileLive(() => (this.#deadline += Math.max(milliseconds, 0)));
  }

  #whileLive(act: () => void): void {
    if (this.#isLive()) act();
    // A session that has once been seen to be over is not brought back by a clock that is set back.
    if (!this.#isLive()) this.#deadline = -Infinity;
  }

  #isLive(): boolean {
    return this.time.now().getTime() < this.#deadline;
  }
}
