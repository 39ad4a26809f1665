import type { Shopping } from "./dishes.js";

export class PaperList implements Shopping {
  private readonly totals = new Map<string, number>();

  buy(ingredient: string, grams: number): void {
    const before = this.totals.get(ingredient) ?? 0;
    this.totals.set(ingredient, before + grams);
  }

  lines(): string[] {
    return [...this.totals].map(([name, grams]) => `${grams} g ${name}`);
  }
}
