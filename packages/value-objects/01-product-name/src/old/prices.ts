export class Prices {
  private readonly prices = new Map<string, number>();

  setPrice(name: string, cents: number): void {
    if (name.trim() === "") throw new RangeError("A product name cannot be blank.");
    this.prices.set(name.trim().toLowerCase(), cents);
  }

  priceOf(name: string): number | undefined {
    return this.prices.get(name.trim().toLowerCase());
  }
}
