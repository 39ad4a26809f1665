import { amountIn, type Command } from "./command.js";
import type { Order } from "./terminal.js";

export function parseCodes(line: string): Order {
  if (line.startsWith("~")) return { command: commandIn(line.slice(1)), isTrial: true };
  return { command: commandIn(line) };
}

function commandIn(line: string): Command | undefined {
  const [sign, rest] = [line.charAt(0), line.slice(1).split("*")];
  const item = rest.pop();
  if (!item) return undefined;
  if (sign === "?" && rest.length === 0) return { verb: "count", item };
  if (sign === "!" && rest.length === 0) return { verb: "empty", item };
  const amount = amountIn(rest.join("*"));
  if (amount && sign === "+") return { verb: "add", item, amount };
  if (amount && sign === "=") return { verb: "set", item, amount };
  return amount && sign === "-" ? { verb: "take", item, amount } : undefined;
}
