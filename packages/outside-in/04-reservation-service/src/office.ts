import type { Reservation, ReservationRequest } from "./given/reservation.js";

/** The role that `TicketOffice` has been playing all along. */
export interface Office {
  reserve(request: ReservationRequest): Promise<Reservation>;
}
