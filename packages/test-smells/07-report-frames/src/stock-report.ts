import type { Ledger } from "./given/ledger.js";
import type { Office } from "./given/office.js";
import type { Report } from "./given/report.js";

export class StockReport implements Report {
  constructor(
    private readonly ledger: Ledger,
    private readonly office: Office,
  ) {}

  lines(): string[] {
    const lines: string[] = [];
    lines.push(`${this.office.company()}: Stock`);
    lines.push(`Printed for ${this.office.user()} on ${this.office.today()}`);
    for (const item of this.ledger.items()) {
      const reserve = Math.floor((item.count * item.priceCents * 5) / 100);
      if (item.count === 0) lines.push(`${item.product}: sold out`);
      else lines.push(`${item.product}: ${item.count}, reserve ${reserve}`);
    }
    const count = lines.length - 2;
    lines.push(`${count} ${count === 1 ? "row" : "rows"}. Questions to ${this.office.helpDesk()}`);
    return lines;
  }
}
