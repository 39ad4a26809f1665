import type { Stock } from "../stock.js";
import type { Command } from "./command.js";

export class Take implements Command {
  constructor(
    private readonly stock: Stock,
    private readonly item: string,
    private readonly amount: number,
  ) {}

  run(): string {
    const level = this.stock.levelOf(this.item);
    if (this.amount > level) return `short ${level}`;

    this.stock.change(this.item, -this.amount);
    return `ok ${level - this.amount}`;
  }
}
