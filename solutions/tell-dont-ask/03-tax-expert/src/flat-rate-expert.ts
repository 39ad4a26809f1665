import type { Bank } from "./bank.js";
import type { TaxDocuments, TaxExpert } from "./tax-expert.js";

const NOW = 0;

export class FlatRateExpert implements TaxExpert {
  /** @param percent A whole number, such as 19. */
  constructor(private readonly percent: number) {}

  settleTax({ income, costs }: TaxDocuments, bank: Bank): void {
    const tax = Math.floor(((income - costs) * this.percent) / 100);
    if (tax > 0) {
      bank.payTax(tax, NOW);
    }
  }
}
