import { Add } from "./commands/add.js";
import { type Command, notUnderstood } from "./commands/command.js";
import { Count } from "./commands/count.js";
import { SetLevel } from "./commands/set-level.js";
import { Take } from "./commands/take.js";
import type { Request } from "./request.js";
import type { Commands } from "./session.js";
import type { Stock } from "./stock.js";

export class StockCommands implements Commands {
  constructor(private readonly stock: Stock) {}

  createFrom({ verb, item, amount }: Request): Command {
    if (amount === undefined) {
      if (verb === "count") return new Count(this.stock, item);
      if (verb === "empty") return new SetLevel(this.stock, item, 0);
    } else {
      if (verb === "add") return new Add(this.stock, item, amount);
      if (verb === "take") return new Take(this.stock, item, amount);
      if (verb === "set") return new SetLevel(this.stock, item, amount);
    }
    return notUnderstood;
  }
}
