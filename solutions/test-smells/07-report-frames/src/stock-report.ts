import type { Item, Ledger } from "./given/ledger.js";
import type { Report } from "./given/report.js";

const reservePercent = 5;

export class StockReport implements Report {
  constructor(private readonly ledger: Ledger) {}

  lines(): string[] {
    return this.ledger.items().map(rowOf);
  }
}

function rowOf({ product, count, priceCents }: Item): string {
  if (count === 0) return `${product}: sold out`;
  return `${product}: ${count}, reserve ${Math.floor((count * priceCents * reservePercent) / 100)}`;
}
