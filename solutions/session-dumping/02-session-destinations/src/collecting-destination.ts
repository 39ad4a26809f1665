import type { Facts, Format } from "./format.js";
import type { DumpDestination } from "./given/dump-destination.js";

/** Keeps the protocol's state, so that a format sees only whole sessions. */
export class CollectingDestination implements DumpDestination {
  private facts: Facts = {};

  constructor(private readonly format: Format) {}

  acceptOwner(owner: string): void {
    this.facts.owner = owner;
  }

  acceptTarget(target: string): void {
    this.facts.target = target;
  }

  acceptExpiryTime(time: Date): void {
    this.facts.expiryTime = time.toISOString();
  }

  done(): void {
    // Forget first: a format that throws must not leave these facts to the next session.
    const facts = this.facts;
    this.facts = {};
    this.format.emit(facts);
  }
}
