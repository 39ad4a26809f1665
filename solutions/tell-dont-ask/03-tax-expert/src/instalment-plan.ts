import type { Bank } from "./bank.js";

/** Looks like a bank to an expert, and spreads each of their payments over several months. */
export class InstalmentPlan implements Bank {
  constructor(
    private readonly bank: Bank,
    private readonly count: number,
  ) {}

  payTax(amount: number, dueInMonths: number): void {
    const share = Math.floor(amount / this.count);
    for (let month = 0; month < this.count; month++) {
      const instalment = month === 0 ? share + (amount % this.count) : share;
      if (instalment > 0) {
        this.bank.payTax(instalment, dueInMonths + month);
      }
    }
  }
}
