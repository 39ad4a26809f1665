import type { Reservation, ReservationRequest } from "./given/reservation.js";

/** The role that `TicketOffice` has been playing all along. */
export interface Office {
  /** @command It returns a result, but it also changes something, so a test may both stub it and verify it. */
  reserve(request: ReservationRequest): Promise<Reservation>;
}
