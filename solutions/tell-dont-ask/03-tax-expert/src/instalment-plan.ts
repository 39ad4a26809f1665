import type { Bank } from "./bank.js";

/** Looks like a bank to an expert, and spreads each of their payments over several months. */
export class InstalmentPlan implements Bank {
  constructor(
    private readonly bank: Bank,
    private readonly count: number,
  ) {}

  payTax(amount: number, dueInMonths: number): void {
    const share = Math.floor(amount / this.count);
    const instalments = Array.from({ length: this.count }, (_, month) =>
      month === 0 ? share + (amount % this.count) : share,
    );
    for (const [month, instalment] of instalments.entries()) {
      if (instalment > 0) {
        this.bank.payTax(instalment, dueInMonths + month);
      }
    }
  }
}
