import { MemoryWarehouse } from "../src/given/vendor/warehouse.js";
import { type Order, terminalFor } from "../src/terminal.js";

/** The answer to a line, and how many of 12 bolts are there after it. */
export function afterEntering(line: string, parse: (line: string) => Order): [string, number | undefined] {
  const warehouse = new MemoryWarehouse({ bolts: 12 });
  return [terminalFor(warehouse, parse).enter(line), warehouse.levels().bolts];
}
