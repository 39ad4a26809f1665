export type Command =
  | { verb: "count"; item: string }
  | { verb: "empty"; item: string }
  | { verb: "add" | "take" | "set"; item: string; amount: number };

export function amountIn(text: string): number | undefined {
  return /^[1-9]\d{0,3}$/.test(text) ? Number(text) : undefined;
}

export function outcomeOf(command: Command, level: number): { answer: string; change: number } {
  const changedBy = (change: number) => ({ answer: `ok ${level + change}`, change });
  switch (command.verb) {
    case "count":
      return changedBy(0);
    case "empty":
      return changedBy(-level);
    case "set":
      return changedBy(command.amount - level);
    case "add":
      return changedBy(command.amount);
    case "take":
      return command.amount > level ? { answer: `short ${level}`, change: 0 } : changedBy(-command.amount);
  }
}
