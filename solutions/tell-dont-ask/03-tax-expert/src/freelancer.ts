import type { Bank } from "./bank.js";
import type { TaxClient } from "./tax-client.js";
import type { TaxExpert } from "./tax-expert.js";

export class Freelancer implements TaxClient {
  private income = 0;
  private costs = 0;

  constructor(private readonly bank: Bank) {}

  earn(amount: number): void {
    this.income += amount;
  }

  spend(amount: number): void {
    this.costs += amount;
  }

  closeYearWith(expert: TaxExpert): void {
    expert.settleTax({ income: this.income, costs: this.costs }, this.bank);
    this.income = 0;
    this.costs = 0;
  }
}
