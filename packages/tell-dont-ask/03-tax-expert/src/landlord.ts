import type { Bank } from "./bank.js";
import type { TaxClient } from "./tax-client.js";
import type { TaxExpert } from "./tax-expert.js";

export class Landlord implements TaxClient {
  constructor(
    private readonly monthlyRent: number,
    private readonly bank: Bank,
  ) {}

  closeYearWith(_expert: TaxExpert): void {
    throw new Error("Not implemented yet");
  }
}
