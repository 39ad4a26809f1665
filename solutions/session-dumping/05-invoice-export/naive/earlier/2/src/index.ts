import type { Ledger } from "./given/vendor/ledger.js";

export interface Exporter {
  asCsv(month: string): string;
  asJson(month: string): string;
}

const euros = (cents: number): string => (cents / 100).toFixed(2);
const quoted = (field: string): string => (/[",\r\n]/.test(field) ? `"${field.replaceAll('"', '""')}"` : field);

export function createExporter({ ledger }: { ledger: Ledger }): Exporter {
  return {
    asCsv(month) {
      const rows = [["number", "customer", "item", "quantity", "amount"]];
      for (const { no, buyer, positions } of ledger.vouchersIn(month)) {
        let total = 0;
        for (const { text, qty, unit_cents } of positions) {
          rows.push([no, buyer.name, text, String(qty), euros(qty * unit_cents)]);
          total += qty * unit_cents;
        }
        rows.push([no, buyer.name, "TOTAL", "", euros(total)]);
      }
      return rows.map((row) => `${row.map(quoted).join(",")}\r\n`).join("");
    },
    asJson(month) {
      const invoices = ledger.vouchersIn(month).map(({ no, buyer, positions }) => {
        const lines = positions.map(({ text, qty, unit_cents }) => ({
          item: text,
          quantity: qty,
          cents: qty * unit_cents,
        }));
        return {
          number: no,
          customer: buyer.name,
          lines,
          totalCents: lines.reduce((sum, { cents }) => sum + cents, 0),
        };
      });
      return JSON.stringify(invoices);
    },
  };
}
