import type { DumpDestination, Priority } from "./dump-destination.js";

interface Facts {
  owner: string;
  target: string;
  expiryTime: Date;
  priority: Priority;
}

/** Gathers the facts of one session at a time, and emits them when it is done. */
export class CollectingDestination implements DumpDestination {
  private told: Partial<Facts> = {};

  constructor(private readonly emit: (facts: Facts) => void) {}

  acceptOwner(owner: string): void {
    this.told.owner = owner;
  }

  acceptTarget(target: string): void {
    this.told.target = target;
  }

  acceptExpiryTime(time: Date): void {
    this.told.expiryTime = time;
  }

  acceptPriority(priority: Priority): void {
    this.told.priority = priority;
  }

  done(): void {
    // The protocol, which no type expresses, promises every fact but the priority.
    const facts = { priority: "normal", ...this.told } as Facts;
    this.told = {};
    this.emit(facts);
  }
}
