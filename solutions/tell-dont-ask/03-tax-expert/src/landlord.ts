import type { Bank } from "./bank.js";
import type { TaxClient } from "./tax-client.js";
import type { TaxExpert } from "./tax-expert.js";

const MONTHS_IN_A_YEAR = 12;

export class Landlord implements TaxClient {
  constructor(
    private readonly monthlyRent: number,
    private readonly bank: Bank,
  ) {}

  closeYearWith(expert: TaxExpert): void {
    expert.settleTax({ income: this.monthlyRent * MONTHS_IN_A_YEAR, costs: 0 }, this.bank);
  }
}
