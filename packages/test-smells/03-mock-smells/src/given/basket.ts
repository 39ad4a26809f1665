export interface Line {
  readonly product: string;
  readonly quantity: number;
}

export class Basket {
  private readonly quantities = new Map<string, number>();

  add(product: string, quantity: number): void {
    this.quantities.set(product, (this.quantities.get(product) ?? 0) + quantity);
  }

  /** One for each product, in the order in which they were first added. */
  lines(): Line[] {
    return [...this.quantities].map(([product, quantity]) => ({ product, quantity }));
  }
}
