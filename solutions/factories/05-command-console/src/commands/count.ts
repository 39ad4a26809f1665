import type { Stock } from "../stock.js";
import type { Command } from "./command.js";

export class Count implements Command {
  constructor(
    private readonly stock: Stock,
    private readonly item: string,
  ) {}

  run(): string {
    return `ok ${this.stock.levelOf(this.item)}`;
  }
}
