import type { Stock } from "./stock.js";

/** Knows the real levels, and drops every change. */
export class TrialStock implements Stock {
  constructor(private readonly real: Stock) {}

  levelOf(item: string): number {
    return this.real.levelOf(item);
  }

  change(): void {}
}
