import type { IntruderResponse } from "./intruder-response.js";

export class OncePerZone implements IntruderResponse {
  private readonly answered = new Set<string>();

  constructor(private readonly response: IntruderResponse) {}

  intruderIn(zone: string): void {
    if (this.answered.has(zone)) {
      return;
    }
    this.response.intruderIn(zone);
    this.answered.add(zone);
  }

  allClear(zone: string): void {
    this.answered.delete(zone);
  }
}
