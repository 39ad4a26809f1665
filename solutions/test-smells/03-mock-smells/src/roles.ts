import type { Line } from "./given/basket.js";
import type { Money } from "./given/money.js";

export interface PriceList {
  priceOf(product: string): Money;
}

export interface Payments {
  charge(customer: string, amount: Money): void;
  refund(customer: string, amount: Money): void;
}

export interface Warehouse {
  ship(customer: string, lines: readonly Line[]): void;
}

export interface Receipts {
  send(customer: string, amount: Money): void;
}
