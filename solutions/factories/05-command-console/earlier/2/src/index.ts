import type { Terminal } from "./given/terminal.js";
import type { Warehouse } from "./given/vendor/warehouse.js";
import { Session } from "./session.js";
import { StockCommands } from "./stock-commands.js";
import type { Stock } from "./stock.js";
import { TrialStock } from "./trial-stock.js";
import { Trials } from "./trials.js";
import { WarehouseStock } from "./warehouse-stock.js";
import { WordSyntax } from "./word-syntax.js";

export interface Outside {
  warehouse: Warehouse;
}

export function connect({ warehouse }: Outside): Terminal {
  const reader = new WordSyntax();
  const real = new WarehouseStock(warehouse);
  const sessionOn = (stock: Stock): Terminal => new Session(reader, new StockCommands(stock));
  return new Trials("try ", sessionOn(real), sessionOn(new TrialStock(real)));
}
