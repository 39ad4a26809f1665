import type { Ledger } from "./given/ledger.js";
import type { Report } from "./given/report.js";

export class SalesReport implements Report {
  constructor(
    private readonly ledger: Ledger,
    private readonly details: () => { company: string; user: string; today: string; helpDesk: string },
  ) {}

  lines(): string[] {
    const lines: string[] = [];
    lines.push(`${this.details().company}: Sales`);
    lines.push(`Printed for ${this.details().user} on ${this.details().today}`);
    for (const sale of this.ledger.sales()) {
      if (sale.isCancelled) continue;
      lines.push(`${sale.product}: ${sale.cents}`);
    }
    const count = lines.length - 2;
    lines.push(`${count} ${count === 1 ? "row" : "rows"}. Questions to ${this.details().helpDesk}`);
    return lines;
  }
}
