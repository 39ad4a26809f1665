import type { Bank } from "./bank.js";
import { InstalmentPlan } from "./instalment-plan.js";
import type { TaxDocuments, TaxExpert } from "./tax-expert.js";

export class InstalmentExpert implements TaxExpert {
  constructor(
    private readonly expert: TaxExpert,
    private readonly count: number,
  ) {}

  settleTax(documents: TaxDocuments, bank: Bank): void {
    this.expert.settleTax(documents, new InstalmentPlan(bank, this.count));
  }
}
