export interface Clock {
  now(): Date;
}

const EVENING_HOUR = 18;

export class Till {
  private readonly prices: number[] = [];

  constructor(private readonly clock: Clock) {}

  scan(fullPrice: number): void {
    const isEvening = this.clock.now().getUTCHours() >= EVENING_HOUR;
    this.prices.push(isEvening ? fullPrice / 2 : fullPrice);
  }

  total(): number {
    return this.prices.reduce((sum, price) => sum + price, 0);
  }
}
