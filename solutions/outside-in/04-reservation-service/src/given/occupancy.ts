const ADVANCE_BOOKING_LIMIT = 0.7;

/** How full something is. The limit is the same for a coach and for a whole train, so it is stated once, here. */
export class Occupancy {
  constructor(
    private readonly reserved: number,
    private readonly capacity: number,
  ) {}

  plus(other: Occupancy): Occupancy {
    return new Occupancy(this.reserved + other.reserved, this.capacity + other.capacity);
  }

  staysWithinLimitWith(seatCount: number): boolean {
    // Divide: 63 / 90 is 0.7, but 0.7 * 90 falls just short of 63.
    return (this.reserved + seatCount) / this.capacity <= ADVANCE_BOOKING_LIMIT;
  }
}
