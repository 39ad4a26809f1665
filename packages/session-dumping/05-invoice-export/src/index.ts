import type { Ledger } from "./given/vendor/ledger.js";

export interface Exporter {
  /** `month` is such as `2030-03`. */
  asCsv(month: string): string;
}

export function createExporter(_outside: { ledger: Ledger }): Exporter {
  throw new Error("Not implemented");
}
