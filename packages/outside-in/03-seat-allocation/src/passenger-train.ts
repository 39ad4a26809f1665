import type { ReservationInProgress } from "./given/reservation-in-progress.js";
import type { SeatMap } from "./given/seat-map.js";
import type { Train } from "./given/train.js";

export class PassengerTrain implements Train {
  constructor(_map: SeatMap) {}

  reserve(_seatCount: number, _reservationId: string, _reservation: ReservationInProgress): void {
    throw new Error("Not implemented yet");
  }

  toSeatMap(): SeatMap {
    throw new Error("Not implemented yet");
  }
}
