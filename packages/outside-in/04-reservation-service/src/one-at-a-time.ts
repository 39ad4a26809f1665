import type { Reservation, ReservationRequest } from "./given/reservation.js";
import type { Office } from "./office.js";

export class OneAtATime implements Office {
  constructor(private readonly office: Office) {}

  async reserve(_request: ReservationRequest): Promise<Reservation> {
    throw new Error("Not implemented yet");
  }
}
