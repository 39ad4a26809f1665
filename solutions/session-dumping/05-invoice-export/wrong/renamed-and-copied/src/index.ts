import type { Ledger } from "./given/vendor/ledger.js";
import { invoicesIn } from "./books.js";
import { csv } from "./csv.js";
import { json } from "./csv.js";

export interface Exporter {
  /** `month` is such as `2030-03`. */
  asCsv(month: string): string;
  asJson(month: string): string;
}

export function createExporter({ ledger }: { ledger: Ledger }): Exporter {
  return { asCsv: (month) => csv(invoicesIn(ledger, month)), asJson: (month) => json(invoicesIn(ledger, month)) };
}
