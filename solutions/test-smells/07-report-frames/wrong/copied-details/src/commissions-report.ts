import type { Ledger } from "./given/ledger.js";
import type { Report } from "./given/report.js";

export class CommissionsReport implements Report {
  constructor(
    private readonly ledger: Ledger,
    private readonly details: () => { company: string; user: string; today: string; helpDesk: string },
  ) {}

  lines(): string[] {
    const lines: string[] = [];
    lines.push(`${this.details().company}: Commissions`);
    lines.push(`Printed for ${this.details().user} on ${this.details().today}`);
    for (const seller of this.ledger.sellers()) {
      if (seller.soldCents <= 0) continue;
      const commission = Math.floor((seller.soldCents * 7) / 100);
      lines.push(`${seller.name}: ${commission}`);
    }
    const count = lines.length - 2;
    lines.push(`${count} ${count === 1 ? "row" : "rows"}. Questions to ${this.details().helpDesk}`);
    return lines;
  }
}
