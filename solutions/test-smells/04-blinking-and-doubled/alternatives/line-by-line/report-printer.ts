import type { Clock } from "./clock.js";
import type { Invoice } from "./invoice.js";

export class ReportPrinter {
  readonly #time: Clock;
  #nextNumber = 1;

  constructor(clock: Clock) {
    this.#time = clock;
  }

  print(customer: string, invoices: readonly Invoice[]): string[] {
    const lines = [`Report ${this.#nextNumber++} for ${customer}`, `Issued ${this.#time.now().toJSON().slice(0, 10)}`];
    let total = 0;
    for (const { reference, cents, dueAt, isPaid } of invoices) {
      if (isPaid) continue;
      const mark = this.#time.now().getTime() > dueAt.getTime() ? " OVERDUE" : "";
      lines.push(`${reference}: ${decimal(cents)}${mark}`);
      total += cents;
    }
    if (lines.length === 2) lines.push("Nothing to pay");
    return [...lines, `Total: ${decimal(total)}`];
  }
}

function decimal(cents: number): string {
  return `${Math.trunc(cents / 100)}.${String(cents % 100).padStart(2, "0")}`;
}
