import type { Reservation, ReservationRequest } from "./given/reservation.js";
import type { Office } from "./office.js";

/** A queue in front of an office, so that nobody reads the fleet between another's `pick` and `update`. */
export class OneAtATime implements Office {
  private endOfQueue: Promise<unknown> = Promise.resolve();

  constructor(private readonly office: Office) {}

  reserve(request: ReservationRequest): Promise<Reservation> {
    const answer = this.endOfQueue.then(() => this.office.reserve(request));
    this.endOfQueue = Promise.allSettled([answer]);
    return answer;
  }
}
