import type { Ledger } from "./given/ledger.js";
import type { Report } from "./given/report.js";

const commissionPercent = 7;

export class CommissionsReport implements Report {
  constructor(private readonly ledger: Ledger) {}

  lines(): string[] {
    return this.ledger
      .sellers()
      .filter(({ soldCents }) => soldCents > 0)
      .map(({ name, soldCents }) => `${name}: ${Math.floor((soldCents * commissionPercent) / 100)}`);
  }
}
