import type { Statement } from "./statement.js";

const euros = (cents: number): string => (cents / 100).toFixed(2);
const field = (text: string): string => (/[",\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text);
const row = (...fields: string[]): string => `${fields.map(field).join(",")}\r\n`;

export function csvOf(statements: Statement[]): string {
  const rows = statements.flatMap(({ number, customer, lines, totalCents }) => [
    ...lines.map(({ item, quantity, cents }) => row(number, customer, item, String(quantity), euros(cents))),
    row(number, customer, "TOTAL", "", euros(totalCents)),
  ]);
  return row("number", "customer", "item", "quantity", "amount") + rows.join("");
}
