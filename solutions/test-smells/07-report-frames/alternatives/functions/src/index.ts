import { frame } from "./frame.js";
import type { Ledger } from "./given/ledger.js";
import type { Office } from "./given/office.js";
import type { Reports } from "./given/report.js";
import { commissionRows, salesRows, stockRows } from "./rows.js";

export function createReports({ ledger, office }: { ledger: Ledger; office: Office }): Reports {
  return {
    sales: { lines: () => frame(office, "Sales", salesRows(ledger.sales())) },
    commissions: { lines: () => frame(office, "Commissions", commissionRows(ledger.sellers())) },
    stock: { lines: () => stockRows(ledger.items()) },
  };
}
