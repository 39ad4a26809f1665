import type { Locker } from "./given/locker-service.js";

export interface Lockers {
  /** Takes a locker and gives its id, or `undefined` if none fits. */
  take(bagHeight: number): string | undefined;
}

export class LockerBank implements Lockers {
  private readonly lowestFirst: Locker[];
  private readonly taken = new Set<string>();

  constructor(lockers: readonly Locker[]) {
    this.lowestFirst = [...lockers].sort((one, other) => one.height - other.height);
  }

  take(bagHeight: number): string | undefined {
    const locker = this.lowestFirst.find(({ id, height }) => height >= bagHeight && !this.taken.has(id));
    if (locker) this.taken.add(locker.id);
    return locker?.id;
  }

  release(lockerId: string): void {
    this.taken.delete(lockerId);
  }
}
