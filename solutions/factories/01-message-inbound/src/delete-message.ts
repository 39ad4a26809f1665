import { requireText } from "./field-checks.js";
import type { Message } from "./message.js";
import type { PriceList } from "./price-list.js";

export class DeleteMessage implements Message {
  constructor(private readonly code: string) {}

  validate(): void {
    requireText("code", this.code);
  }

  applyTo(prices: PriceList): void {
    prices.remove(this.code);
  }
}
