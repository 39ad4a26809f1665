import type { Terminal } from "./given/terminal.js";
import type { Warehouse } from "./given/vendor/warehouse.js";

export interface Outside {
  warehouse: Warehouse;
}

export function connect(_outside: Outside): Terminal {
  throw new Error("Not implemented");
}
