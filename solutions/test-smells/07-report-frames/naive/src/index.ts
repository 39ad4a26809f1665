import { CommissionsReport } from "./commissions-report.js";
import type { Ledger } from "./given/ledger.js";
import type { Office } from "./given/office.js";
import type { Reports } from "./given/report.js";
import { SalesReport } from "./sales-report.js";
import { StockReport } from "./stock-report.js";

export function createReports({ ledger, office }: { ledger: Ledger; office: Office }): Reports {
  return {
    sales: new SalesReport(ledger, office),
    commissions: new CommissionsReport(ledger, office),
    stock: new StockReport(ledger),
  };
}
