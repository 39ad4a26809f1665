import type { Ledger } from "./given/ledger.js";
import type { Office } from "./given/office.js";
import type { Reports } from "./given/report.js";
import { commissionsReport, salesReport, stockReport } from "./reports.js";

export function createReports({ ledger, office }: { ledger: Ledger; office: Office }): Reports {
  return {
    sales: { lines: () => salesReport(ledger, office) },
    commissions: { lines: () => commissionsReport(ledger, office) },
    stock: { lines: () => stockReport(ledger, office) },
  };
}
