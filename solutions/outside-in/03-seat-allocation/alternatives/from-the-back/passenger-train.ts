import type { ReservationInProgress } from "./given/reservation-in-progress.js";
import type { Seat, SeatMap } from "./given/seat-map.js";
import type { Train } from "./given/train.js";

export class PassengerTrain implements Train {
  #map: SeatMap;

  constructor(map: SeatMap) {
    this.#map = structuredClone(map);
  }

  reserve(seatCount: number, reservationId: string, reservation: ReservationInProgress): void {
    const { trainId, coaches } = this.#map;
    const everySeat = coaches.flatMap(({ seats }) => seats);
    const possible = coaches.filter(({ seats }) => free(seats).length >= seatCount);
    const coach = possible.findLast(({ seats }) => allows(seats, seatCount)) ?? possible.at(-1);
    if (!coach || !allows(everySeat, seatCount)) return;

    const taken = free(coach.seats).reverse().slice(0, seatCount);
    taken.forEach(({ number }) => reservation.addTicket(coach.name, number));
    reservation.confirm(reservationId);

    const seats = coach.seats.map((seat) => (taken.includes(seat) ? { ...seat, reservationId } : seat));
    this.#map = { trainId, coaches: coaches.with(coaches.indexOf(coach), { name: coach.name, seats }) };
  }

  toSeatMap(): SeatMap {
    return structuredClone(this.#map);
  }
}

function free(seats: readonly Seat[]): Seat[] {
  return seats.filter(({ reservationId }) => reservationId === null);
}

function allows(seats: readonly Seat[], more: number): boolean {
  return (seats.length - free(seats).length + more) * 10 <= seats.length * 7;
}
