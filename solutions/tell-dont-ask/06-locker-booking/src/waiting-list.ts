import type { Lockers, Traveller } from "./lockers.js";

interface Booking {
  bagHeight: number;
  traveller: Traveller;
}

export class WaitingList implements Lockers {
  /** A set keeps the order in which its items were added. */
  private readonly waiting = new Set<Booking>();

  constructor(private readonly lockers: Lockers) {}

  book(bagHeight: number, traveller: Traveller): void {
    this.lockers.book(bagHeight, {
      booked: (lockerId) => traveller.booked(lockerId),
      full: () => {
        this.waiting.add({ bagHeight, traveller });
        traveller.full();
      },
    });
  }

  release(lockerId: string): void {
    this.lockers.release(lockerId);
    for (const booking of this.waiting) this.tryAgain(booking);
  }

  private tryAgain(booking: Booking): void {
    this.lockers.book(booking.bagHeight, {
      booked: (lockerId) => {
        this.waiting.delete(booking);
        booking.traveller.booked(lockerId);
      },
      full: () => {},
    });
  }
}
