import { frame } from "./frame.js";
import type { Ledger } from "./given/ledger.js";
import type { Office } from "./given/office.js";
import { commissionRows, salesRows, stockRows } from "./rows.js";

export const salesReport = (ledger: Ledger, office: Office): string[] =>
  frame(office, "Sales", salesRows(ledger.sales()));

export const commissionsReport = (ledger: Ledger, office: Office): string[] =>
  frame(office, "Commissions", commissionRows(ledger.sellers()));

export const stockReport = (ledger: Ledger, office: Office): string[] =>
  frame(office, "Stock", stockRows(ledger.items()));
