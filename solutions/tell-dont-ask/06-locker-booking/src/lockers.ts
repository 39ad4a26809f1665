/** Whoever wants a locker, and hears what came of it. */
export interface Traveller {
  booked(lockerId: string): void;
  full(): void;
}

export interface Lockers {
  book(bagHeight: number, traveller: Traveller): void;
  release(lockerId: string): void;
}
