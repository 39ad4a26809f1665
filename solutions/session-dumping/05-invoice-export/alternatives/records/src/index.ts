import { csvOf } from "./csv.js";
import type { Ledger } from "./given/vendor/ledger.js";
import { jsonOf } from "./json.js";
import { statementOf } from "./statement.js";

export interface Exporter {
  asCsv(month: string): string;
  asJson(month: string): string;
}

export function createExporter({ ledger }: { ledger: Ledger }): Exporter {
  const statementsOf = (month: string) => ledger.vouchersIn(month).map(statementOf);
  return {
    asCsv: (month) => csvOf(statementsOf(month)),
    asJson: (month) => jsonOf(statementsOf(month)),
  };
}
