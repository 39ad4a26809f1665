import type { Ledger } from "./given/ledger.js";
import type { Office } from "./given/office.js";
import type { Report } from "./given/report.js";

export class SalesReport implements Report {
  constructor(
    private readonly ledger: Ledger,
    private readonly office: Office,
  ) {}

  lines(): string[] {
    const lines: string[] = [];
    lines.push(`${this.office.company()}: Sales`);
    lines.push(`Printed for ${this.office.user()} on ${this.office.today()}`);
    for (const sale of this.ledger.sales()) {
      if (sale.isCancelled) continue;
      lines.push(`${sale.product}: ${sale.cents}`);
    }
    const count = lines.length - 2;
    lines.push(`${count} ${count === 1 ? "row" : "rows"}. Questions to ${this.office.helpDesk()}`);
    return lines;
  }
}
