import { Coach } from "./coach.js";
import type { ReservationInProgress } from "./reservation-in-progress.js";
import type { SeatMap } from "./seat-map.js";
import type { Train } from "./train.js";
import { Occupancy } from "./occupancy.js";

export class PassengerTrain implements Train {
  private readonly trainId: string;
  private readonly coaches: readonly Coach[];

  constructor(map: SeatMap) {
    this.trainId = map.trainId;
    this.coaches = map.coaches.map((coach) => new Coach(coach));
  }

  reserve(seatCount: number, reservationId: string, reservation: ReservationInProgress): void {
    if (!this.occupancy().staysWithinLimitWith(seatCount)) return;

    const coach =
      this.coaches.find((candidate) => candidate.staysWithinLimitWith(seatCount)) ??
      this.coaches.find((candidate) => candidate.hasRoomFor(seatCount));
    coach?.reserve(seatCount, reservationId, reservation);
  }

  toSeatMap(): SeatMap {
    return { trainId: this.trainId, coaches: this.coaches.map((coach) => coach.toCoachMap()) };
  }

  private occupancy(): Occupancy {
    return this.coaches.map((coach) => coach.occupancy()).reduce((total, part) => total.plus(part));
  }
}
