import type { Ledger } from "./given/ledger.js";
import type { Office } from "./given/office.js";
import type { Report } from "./given/report.js";

export class CommissionsReport implements Report {
  constructor(
    private readonly ledger: Ledger,
    private readonly office: Office,
  ) {}

  lines(): string[] {
    const lines: string[] = [];
    lines.push(`${this.office.company()}: Commissions`);
    lines.push(`Printed for ${this.office.user()} on ${this.office.today()}`);
    for (const seller of this.ledger.sellers()) {
      if (seller.soldCents <= 0) continue;
      const commission = Math.floor((seller.soldCents * 7) / 100);
      lines.push(`${seller.name}: ${commission}`);
    }
    const count = lines.length - 2;
    lines.push(`${count} ${count === 1 ? "row" : "rows"}. Questions to ${this.office.helpDesk()}`);
    return lines;
  }
}
