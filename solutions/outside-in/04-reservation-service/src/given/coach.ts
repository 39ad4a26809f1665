import type { ReservationInProgress } from "./reservation-in-progress.js";
import type { CoachMap, Seat } from "./seat-map.js";
import { Occupancy } from "./occupancy.js";

export class Coach {
  private readonly name: string;
  private seats: readonly Seat[];

  constructor(map: CoachMap) {
    this.name = map.name;
    this.seats = map.seats;
  }

  occupancy(): Occupancy {
    return new Occupancy(this.seats.length - this.freeSeats().length, this.seats.length);
  }

  staysWithinLimitWith(seatCount: number): boolean {
    return this.occupancy().staysWithinLimitWith(seatCount);
  }

  hasRoomFor(seatCount: number): boolean {
    return this.freeSeats().length >= seatCount;
  }

  reserve(seatCount: number, reservationId: string, reservation: ReservationInProgress): void {
    const chosen = this.freeSeats().slice(0, seatCount);
    this.seats = this.seats.map((seat) => (chosen.includes(seat) ? { ...seat, reservationId } : seat));

    for (const seat of chosen) reservation.addTicket(this.name, seat.number);
    reservation.confirm(reservationId);
  }

  toCoachMap(): CoachMap {
    return { name: this.name, seats: this.seats };
  }

  private freeSeats(): Seat[] {
    return this.seats.filter((seat) => seat.reservationId === null);
  }
}
