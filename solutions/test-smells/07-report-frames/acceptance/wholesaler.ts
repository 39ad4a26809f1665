import { ledgerWith } from "../src/given/ledger.js";
import { officeWith } from "../src/given/office.js";
import type { Reports } from "../src/given/report.js";
import type * as Edge from "../src/index.js";

export const commissionPercent = 7;
export const framed: (keyof Reports)[] = ["sales", "commissions"];

/** The reports see later changes to `entries` and to `details`. */
export function aWholesaler({ createReports }: typeof Edge, entries: Parameters<typeof ledgerWith>[0] = {}) {
  const details = { company: "Acme", user: "Ann", today: "2030-03-01", helpDesk: "help@example.com" };
  const reports = createReports({ ledger: ledgerWith(entries), office: officeWith(details) });
  const rowsOf = (name: keyof Reports): string[] =>
    framed.includes(name) ? reports[name].lines().slice(2, -1) : reports[name].lines();
  return { reports, details, rowsOf };
}
