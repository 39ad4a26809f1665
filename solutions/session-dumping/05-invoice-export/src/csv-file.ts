import type { Line } from "./document.js";
import type { ExportFile } from "./monthly-export.js";

export class CsvFile implements ExportFile {
  private readonly rows = [["number", "customer", "item", "quantity", "amount"]];
  private heading: string[] = [];

  begin(number: string, customer: string): void {
    this.heading = [number, customer];
  }

  line({ item, quantity, cents }: Line): void {
    this.rows.push([...this.heading, item, String(quantity), euros(cents)]);
  }

  end(totalCents: number): void {
    this.rows.push([...this.heading, "TOTAL", "", euros(totalCents)]);
  }

  text(): string {
    return this.rows.map((row) => `${row.map(quoted).join(",")}\r\n`).join("");
  }
}

function euros(cents: number): string {
  return (cents / 100).toFixed(2);
}

function quoted(field: string): string {
  return /[",\r\n]/.test(field) ? `"${field.replaceAll('"', '""')}"` : field;
}
