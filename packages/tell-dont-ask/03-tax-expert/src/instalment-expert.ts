import type { Bank } from "./bank.js";
import type { TaxDocuments, TaxExpert } from "./tax-expert.js";

export class InstalmentExpert implements TaxExpert {
  constructor(
    private readonly expert: TaxExpert,
    private readonly count: number,
  ) {}

  settleTax(_documents: TaxDocuments, _bank: Bank): void {
    throw new Error("Not implemented yet");
  }
}
