import { type Command, outcomeOf } from "./command.js";
import type { Terminal } from "./given/terminal.js";
import type { Warehouse } from "./given/vendor/warehouse.js";

export interface Order {
  command: Command | undefined;
  isTrial?: boolean;
}

export function terminalFor(warehouse: Warehouse, parse: (line: string) => Order): Terminal {
  return {
    enter(line) {
      const { command, isTrial } = parse(line);
      if (!command) return "error";
      const { answer, change } = outcomeOf(command, warehouse.lookUp(command.item)?.onHand ?? 0);
      if (change !== 0 && !isTrial) warehouse.post({ item: command.item, change });
      return answer;
    },
  };
}
