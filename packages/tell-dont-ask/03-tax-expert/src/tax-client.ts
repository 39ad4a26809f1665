import type { TaxExpert } from "./tax-expert.js";

export interface TaxClient {
  closeYearWith(expert: TaxExpert): void;
}
