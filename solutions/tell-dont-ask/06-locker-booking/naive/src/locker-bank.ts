import type { Locker } from "./given/locker-service.js";

export interface Booking {
  from: "kiosk" | "app";
  who: string;
  bagHeight: number;
}

export interface Lockers {
  /** Takes a locker and gives its id, or `undefined` if none fits. The booking then waits. */
  take(booking: Booking): string | undefined;
}

export class LockerBank implements Lockers {
  private readonly lowestFirst: Locker[];
  private readonly taken = new Set<string>();
  private readonly waiting: Booking[] = [];

  constructor(lockers: readonly Locker[]) {
    this.lowestFirst = [...lockers].sort((one, other) => one.height - other.height);
  }

  take(booking: Booking): string | undefined {
    const locker = this.lowestFirst.find(({ id, height }) => height >= booking.bagHeight && !this.taken.has(id));
    if (locker) this.taken.add(locker.id);
    else this.waiting.push(booking);
    return locker?.id;
  }

  /** Gives the booking that now has the locker, if there is one. */
  release(lockerId: string): Booking | undefined {
    const height = this.lowestFirst.find(({ id }) => id === lockerId)?.height ?? -1;
    const place = this.waiting.findIndex(({ bagHeight }) => height >= bagHeight);
    if (place >= 0) return this.waiting.splice(place, 1)[0];
    this.taken.delete(lockerId);
    return undefined;
  }
}
