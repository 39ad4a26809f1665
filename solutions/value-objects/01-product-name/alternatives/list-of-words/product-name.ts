export class ProductName {
  readonly #words: readonly string[];

  private constructor(words: readonly string[]) {
    this.#words = words;
  }

  static of(text: string): ProductName {
    const words = text.match(/\S+/g);
    if (!words) throw new RangeError("A product name cannot be blank.");
    return new ProductName(words);
  }

  static combinedOf(...[first, ...rest]: [ProductName, ProductName, ...ProductName[]]): ProductName {
    return new ProductName([...first.#words, ...rest.flatMap((name) => ["+", ...name.#words])]);
  }

  bundleWith(extra: ProductName): ProductName {
    return ProductName.of(`${this.toString()} (with ${extra.toString()})`);
  }

  equals(other: ProductName): boolean {
    return this.key() === other.key();
  }

  key(): string {
    return JSON.stringify(this.#words.map((word) => word.toUpperCase()));
  }

  label(width: number): string {
    const characters = [...this.toString()];
    if (characters.length > width) return `${characters.slice(0, width - 1).join("")}…`;
    return this.toString() + " ".repeat(width - characters.length);
  }

  toString(): string {
    return this.#words.join(" ");
  }
}
