import type { ProductName } from "./product-name.js";

export class PriceList {
  private readonly prices = new Map<string, number>();

  setPrice(name: ProductName, cents: number): void {
    this.prices.set(name.key(), cents);
  }

  priceOf(name: ProductName): number | undefined {
    return this.prices.get(name.key());
  }
}
