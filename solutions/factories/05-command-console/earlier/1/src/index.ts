import type { Terminal } from "./given/terminal.js";
import type { Warehouse } from "./given/vendor/warehouse.js";
import { Session } from "./session.js";
import { StockCommands } from "./stock-commands.js";
import { WarehouseStock } from "./warehouse-stock.js";
import { WordSyntax } from "./word-syntax.js";

export interface Outside {
  warehouse: Warehouse;
}

export function connect({ warehouse }: Outside): Terminal {
  return new Session(new WordSyntax(), new StockCommands(new WarehouseStock(warehouse)));
}
