export class ProductName {
  private constructor() {}

  static of(_text: string): ProductName {
    throw new Error("Not implemented yet");
  }

  static combinedOf(..._names: [ProductName, ProductName, ...ProductName[]]): ProductName {
    throw new Error("Not implemented yet");
  }

  bundleWith(_extra: ProductName): ProductName {
    throw new Error("Not implemented yet");
  }

  equals(_other: ProductName): boolean {
    throw new Error("Not implemented yet");
  }

  key(): string {
    throw new Error("Not implemented yet");
  }

  label(_width: number): string {
    throw new Error("Not implemented yet");
  }

  toString(): string {
    throw new Error("Not implemented yet");
  }
}
