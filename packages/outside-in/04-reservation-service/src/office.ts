import type { Reservation, ReservationRequest } from "./given/reservation.js";

/** The role that `TicketOffice` has been playing all along. */
export interface Office {
  /** @command */
  reserve(request: ReservationRequest): Promise<Reservation>;
}
