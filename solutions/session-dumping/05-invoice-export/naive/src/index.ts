import type { Ledger, Position, Voucher } from "./given/vendor/ledger.js";

export interface Exporter {
  asCsv(month: string): string;
  asJson(month: string): string;
}

const euros = (cents: number): string => (cents / 100).toFixed(2);
const quoted = (field: string): string => (/[",\r\n]/.test(field) ? `"${field.replaceAll('"', '""')}"` : field);

function positionsOf({ type, positions }: Voucher): Position[] {
  const hidden = positions.filter(({ flags }) => flags.includes("hidden"));
  const shown = positions.filter((position) => !hidden.includes(position));
  const hiddenCents = hidden.reduce((sum, { qty, unit_cents }) => sum + qty * unit_cents, 0);
  if (hidden.length > 0) shown.push({ text: "Other", qty: 1, unit_cents: hiddenCents, flags: [] });
  return type === "credit" ? shown.map((position) => ({ ...position, unit_cents: -position.unit_cents })) : shown;
}

export function createExporter({ ledger }: { ledger: Ledger }): Exporter {
  return {
    asCsv(month) {
      const rows = [["number", "customer", "item", "quantity", "amount"]];
      for (const voucher of ledger.vouchersIn(month)) {
        const { no, buyer } = voucher;
        let total = 0;
        for (const { text, qty, unit_cents } of positionsOf(voucher)) {
          rows.push([no, buyer.name, text, String(qty), euros(qty * unit_cents)]);
          total += qty * unit_cents;
        }
        rows.push([no, buyer.name, "TOTAL", "", euros(total)]);
      }
      return rows.map((row) => `${row.map(quoted).join(",")}\r\n`).join("");
    },
    asJson(month) {
      const invoices = ledger.vouchersIn(month).map((voucher) => {
        const { no, buyer } = voucher;
        const lines = positionsOf(voucher).map(({ text, qty, unit_cents }) => ({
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
