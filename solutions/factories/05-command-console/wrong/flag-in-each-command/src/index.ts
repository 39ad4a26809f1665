import type { Terminal } from "./given/terminal.js";
import type { Warehouse } from "./given/vendor/warehouse.js";
import { parse, parseCode } from "./parse.js";
import { stockIn } from "./stock.js";

export interface Outside {
  warehouse: Warehouse;
  syntax?: "words" | "codes";
}

export function connect({ warehouse, syntax = "words" }: Outside): Terminal {
  const stock = stockIn(warehouse);
  return { enter: (line) => ({ words: parse, codes: parseCode })[syntax](line)(stock) };
}
