import type { Ledger } from "./given/ledger.js";
import type { Report } from "./given/report.js";

export class StockReport implements Report {
  constructor(private readonly ledger: Ledger) {}

  lines(): string[] {
    const lines: string[] = [];
    for (const item of this.ledger.items()) {
      const reserve = Math.floor((item.count * item.priceCents * 5) / 100);
      if (item.count === 0) lines.push(`${item.product}: sold out`);
      else lines.push(`${item.product}: ${item.count}, reserve ${reserve}`);
    }
    return lines;
  }
}
