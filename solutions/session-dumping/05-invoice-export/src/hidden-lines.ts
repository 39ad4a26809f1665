import { type Line, sumOf } from "./document.js";

/** What is shown in place of the hidden lines. */
export function summaryOf(hidden: readonly Line[]): Line[] {
  return hidden.length === 0 ? [] : [{ item: "Other", quantity: 1, cents: sumOf(hidden) }];
}
