import type { Shopping } from "./dishes.js";

export class PaperList implements Shopping {
  private readonly totals = new Map<string, number>();

  buy(ingredient: string, grams: number): void {
    this.totals.set(ingredient, grams);
  }

  lines(): string[] {
    return [...this.totals].map(([name, grams]) => `${grams} g ${name}`);
  }
}
