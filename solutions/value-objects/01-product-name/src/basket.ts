import type { ProductName } from "./product-name.js";

const LABEL_WIDTH = 12;

export class Basket {
  private lines: { name: ProductName; count: number }[] = [];

  add(name: ProductName): void {
    const line = this.lines.find((each) => each.name.equals(name));
    if (line) line.count += 1;
    else this.lines.push({ name, count: 1 });
  }

  remove(name: ProductName): void {
    this.lines = this.lines.filter((each) => !each.name.equals(name));
  }

  receipt(): string[] {
    return this.lines.map(({ name, count }) => `${name.label(LABEL_WIDTH)} x${count}`);
  }
}
