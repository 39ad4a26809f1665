import type { ProductName } from "./product-name.js";

export class Basket {
  add(_name: ProductName): void {
    throw new Error("Not implemented yet");
  }

  remove(_name: ProductName): void {
    throw new Error("Not implemented yet");
  }

  receipt(): string[] {
    throw new Error("Not implemented yet");
  }
}
