import type { Bank } from "./bank.js";
import type { TaxClient } from "./tax-client.js";
import type { TaxExpert } from "./tax-expert.js";

export class Freelancer implements TaxClient {
  constructor(private readonly bank: Bank) {}

  earn(_amount: number): void {
    throw new Error("Not implemented yet");
  }

  spend(_amount: number): void {
    throw new Error("Not implemented yet");
  }

  closeYearWith(_expert: TaxExpert): void {
    throw new Error("Not implemented yet");
  }
}
