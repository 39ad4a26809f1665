import { CodeSyntax } from "./code-syntax.js";
import type { Terminal } from "./given/terminal.js";
import type { Warehouse } from "./given/vendor/warehouse.js";
import { Session } from "./session.js";
import { StockCommands } from "./stock-commands.js";
import type { Stock } from "./stock.js";
import { TrialStock } from "./trial-stock.js";
import { Trials } from "./trials.js";
import { WarehouseStock } from "./warehouse-stock.js";
import { WordSyntax } from "./word-syntax.js";

const languages = { words: [new WordSyntax(), "try "], codes: [new CodeSyntax(), "~"] } as const;

export interface Outside {
  warehouse: Warehouse;
  syntax?: "words" | "codes";
}

export function connect({ warehouse, syntax = "words" }: Outside): Terminal {
  const [reader, trialPrefix] = languages[syntax];
  const real = new WarehouseStock(warehouse);
  const sessionOn = (stock: Stock): Terminal => new Session(reader, new StockCommands(stock));
  return new Trials(trialPrefix, sessionOn(real), sessionOn(new TrialStock(real)));
}
