import type { Locker } from "./given/locker-service.js";
import type { Lockers, Traveller } from "./lockers.js";

export class LockerBank implements Lockers {
  private readonly lowestFirst: Locker[];
  private readonly taken = new Set<string>();

  constructor(lockers: readonly Locker[]) {
    this.lowestFirst = [...lockers].sort((one, other) => one.height - other.height);
  }

  book(bagHeight: number, traveller: Traveller): void {
    const locker = this.lowestFirst.find(({ id, height }) => height >= bagHeight && !this.taken.has(id));
    if (locker) {
      this.taken.add(locker.id);
      traveller.booked(locker.id);
    } else {
      traveller.full();
    }
  }

  release(lockerId: string): void {
    this.taken.delete(lockerId);
  }
}
