import { parseCodes } from "./codes.js";
import type { Terminal } from "./given/terminal.js";
import type { Warehouse } from "./given/vendor/warehouse.js";
import { terminalFor } from "./terminal.js";
import { parseWords } from "./words.js";

const parsers = { words: parseWords, codes: parseCodes };

export interface Outside {
  warehouse: Warehouse;
  syntax?: "words" | "codes";
}

export function connect({ warehouse, syntax = "words" }: Outside): Terminal {
  return terminalFor(warehouse, parsers[syntax]);
}
