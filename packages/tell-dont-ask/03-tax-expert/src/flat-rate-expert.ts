import type { Bank } from "./bank.js";
import type { TaxDocuments, TaxExpert } from "./tax-expert.js";

export class FlatRateExpert implements TaxExpert {
  /** @param percent A whole number, such as 19. */
  constructor(private readonly percent: number) {}

  settleTax(_documents: TaxDocuments, _bank: Bank): void {
    throw new Error("Not implemented yet");
  }
}
