import { CsvFile } from "./csv-file.js";
import type { Ledger } from "./given/vendor/ledger.js";
import { JsonFile } from "./json-file.js";
import { LedgerDocuments } from "./ledger-documents.js";
import { exportMonth } from "./monthly-export.js";

export interface Exporter {
  /** `month` is such as `2030-03`. */
  asCsv(month: string): string;
  asJson(month: string): string;
}

export function createExporter({ ledger }: { ledger: Ledger }): Exporter {
  const documents = new LedgerDocuments(ledger);
  return {
    asCsv: (month) => exportMonth(month, documents, new CsvFile()),
    asJson: (month) => exportMonth(month, documents, new JsonFile()),
  };
}
