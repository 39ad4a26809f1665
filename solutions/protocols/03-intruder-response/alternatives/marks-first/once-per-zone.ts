import type { IntruderResponse } from "./intruder-response.js";

export class OncePerZone implements IntruderResponse {
  readonly #next: IntruderResponse;
  #busy: string[] = [];

  constructor(response: IntruderResponse) {
    this.#next = response;
  }

  intruderIn(zone: string): void {
    if (this.#busy.includes(zone)) return;
    this.#busy.push(zone);
    try {
      this.#next.intruderIn(zone);
    } catch (error) {
      this.allClear(zone);
      throw error;
    }
  }

  allClear(zone: string): void {
    this.#busy = this.#busy.filter((other) => other !== zone);
  }
}
