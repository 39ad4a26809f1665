import type { Ledger } from "./given/ledger.js";
import type { Report } from "./given/report.js";

export class SalesReport implements Report {
  constructor(private readonly ledger: Ledger) {}

  lines(): string[] {
    return this.ledger
      .sales()
      .filter(({ isCancelled }) => !isCancelled)
      .map(({ product, cents }) => `${product}: ${cents}`);
  }
}
