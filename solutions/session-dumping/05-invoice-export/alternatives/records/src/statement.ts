import type { Position, Voucher } from "./given/vendor/ledger.js";

export interface Statement {
  number: string;
  customer: string;
  lines: { item: string; quantity: number; cents: number }[];
  totalCents: number;
}

const centsOf = (positions: Position[]): number => positions.reduce((sum, each) => sum + each.qty * each.unit_cents, 0);

export function statementOf(voucher: Voucher): Statement {
  const sign = voucher.type === "credit" ? -1 : 1;
  const hidden = voucher.positions.filter(({ flags }) => flags.includes("hidden"));
  const shown = voucher.positions.filter((each) => !hidden.includes(each));
  const lines = shown.map((each) => ({ item: each.text, quantity: each.qty, cents: sign * centsOf([each]) }));
  if (hidden.length > 0) lines.push({ item: "Other", quantity: 1, cents: sign * centsOf(hidden) });
  return { totalCents: sign * centsOf(voucher.positions), number: voucher.no, customer: voucher.buyer.name, lines };
}
