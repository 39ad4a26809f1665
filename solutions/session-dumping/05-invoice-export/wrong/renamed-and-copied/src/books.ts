import type { Ledger } from "./given/vendor/ledger.js";
export interface Copy {
  no: string;
  type: string;
  name: string;
  ps: { t: string; q: number; u: number; f: string[] }[];
}

export const invoicesIn = (ledger: Ledger, month: string): Copy[] =>
  ledger.vouchersIn(month).map((v) => ({
    no: v.no,
    type: v.type,
    name: v.buyer.name,
    ps: v.positions.map((p) => ({ t: p.text, q: p.qty, u: p.unit_cents, f: p.flags })),
  }));
