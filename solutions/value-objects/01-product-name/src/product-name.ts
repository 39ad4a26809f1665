export class ProductName {
  private constructor(private readonly text: string) {}

  static of(text: string): ProductName {
    const tidied = text.trim().replace(/\s+/g, " ");
    if (tidied === "") throw new RangeError("A product name cannot be blank.");
    return new ProductName(tidied);
  }

  static combinedOf(...names: [ProductName, ProductName, ...ProductName[]]): ProductName {
    return ProductName.of(names.join(" + "));
  }

  bundleWith(extra: ProductName): ProductName {
    return ProductName.of(`${this} (with ${extra})`);
  }

  equals(other: ProductName): boolean {
    return this.key() === other.key();
  }

  key(): string {
    return this.text.toLowerCase();
  }

  label(width: number): string {
    return this.text.length > width ? `${this.text.slice(0, width - 1)}…` : this.text.padEnd(width);
  }

  toString(): string {
    return this.text;
  }
}
