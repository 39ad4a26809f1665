import { CommissionsReport } from "./commissions-report.js";
import type { Ledger } from "./given/ledger.js";
import type { Office } from "./given/office.js";
import type { Reports } from "./given/report.js";
import { SalesReport } from "./sales-report.js";
import { StockReport } from "./stock-report.js";

export function createReports({ ledger, office }: { ledger: Ledger; office: Office }): Reports {
  const details = () => ({
    company: office.company(),
    user: office.user(),
    today: office.today(),
    helpDesk: office.helpDesk(),
  });
  return {
    sales: new SalesReport(ledger, details),
    commissions: new CommissionsReport(ledger, details),
    stock: new StockReport(ledger),
  };
}
