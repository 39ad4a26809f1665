import { amountIn, type Command } from "./command.js";
import type { Order } from "./terminal.js";

export function parseWords(line: string): Order {
  if (line.startsWith("try ")) return { command: commandIn(line.slice("try ".length)), isTrial: true };
  return { command: commandIn(line) };
}

function commandIn(line: string): Command | undefined {
  const [verb, ...rest] = line.split(" ");
  const item = rest.pop();
  if (!item) return undefined;
  if (verb === "count" && rest.length === 0) return { verb, item };
  if (verb === "empty" && rest.length === 0) return { verb, item };
  const amount = amountIn(rest.join(" "));
  return amount && (verb === "add" || verb === "take" || verb === "set") ? { verb, item, amount } : undefined;
}
