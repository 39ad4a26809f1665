import type { Reservation, ReservationRequest } from "./given/reservation.js";
import type { Office } from "./office.js";

export class OneAtATime implements Office {
  readonly #inner: Office;
  readonly #waiting: (() => void)[] = [];
  #busy = false;

  constructor(office: Office) {
    this.#inner = office;
  }

  async reserve(request: ReservationRequest): Promise<Reservation> {
    if (this.#busy) await new Promise<void>((wake) => this.#waiting.push(wake));
    this.#busy = true;
    try {
      return await this.#inner.reserve({ ...request });
    } finally {
      const wakeNext = this.#waiting.shift();
      this.#busy = wakeNext !== undefined;
      wakeNext?.();
    }
  }
}
