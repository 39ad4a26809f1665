import type { Stock } from "../stock.js";
import type { Command } from "./command.js";

export class SetLevel implements Command {
  constructor(
    private readonly stock: Stock,
    private readonly item: string,
    private readonly level: number,
  ) {}

  run(): string {
    const difference = this.level - this.stock.levelOf(this.item);
    if (difference !== 0) this.stock.change(this.item, difference);
    return `ok ${this.level}`;
  }
}
