import { MemoryWarehouse } from "../src/given/vendor/warehouse.js";
import { connect } from "../src/index.js";

/** Enters one line at a warehouse with 12 bolts. */
export function enter(line: string, options = {}): { answer: string; levels: Record<string, number> } {
  const warehouse = new MemoryWarehouse({ bolts: 12 });
  const answer = connect({ warehouse, ...options }).enter(line);
  return { answer, levels: warehouse.levels() };
}
