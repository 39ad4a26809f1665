import type { Clock } from "./till.js";

export class Till {
  private sum = 0;

  constructor(private readonly clock: Clock) {}

  scan(fullPrice: number): void {
    this.sum += fullPrice;
  }

  total(): number {
    return this.clock.now().getUTCHours() >= 18 ? this.sum / 2 : this.sum;
  }
}
