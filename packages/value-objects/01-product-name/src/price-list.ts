import type { ProductName } from "./product-name.js";

export class PriceList {
  setPrice(_name: ProductName, _cents: number): void {
    throw new Error("Not implemented yet");
  }

  priceOf(_name: ProductName): number | undefined {
    throw new Error("Not implemented yet");
  }
}
