import type { DumpDestination, Priority, Session } from "./dump-destination.js";

export class BasicSession implements Session {
  readonly #facts: { owner: string; target: string; expiry: number; priority: Priority };

  constructor(owner: string, target: string, expiryTime: Date, priority?: Priority) {
    this.#facts = { owner, target, expiry: expiryTime.getTime(), priority: priority ?? "normal" };
  }

  dumpInto(destination: DumpDestination): void {
    const { owner, target, expiry, priority } = this.#facts;
    destination.acceptPriority(priority);
    destination.acceptExpiryTime(new Date(expiry));
    destination.acceptTarget(target);
    destination.acceptOwner(owner);
    destination.done();
  }
}
