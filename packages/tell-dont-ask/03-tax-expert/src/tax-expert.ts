import type { Bank } from "./bank.js";

export interface TaxDocuments {
  readonly income: number;
  readonly costs: number;
}

export interface TaxExpert {
  settleTax(documents: TaxDocuments, bank: Bank): void;
}
