import type { Basket, Line } from "./given/basket.js";
import { Money } from "./given/money.js";
import type { Payments, PriceList, Receipts, Warehouse } from "./roles.js";

const DELIVERY = Money.cents(490);
const FREE_DELIVERY_FROM = Money.cents(5000);

export class Checkout {
  constructor(
    private readonly prices: PriceList,
    private readonly payments: Payments,
    private readonly warehouse: Warehouse,
    private readonly receipts: Receipts,
  ) {}

  place(customer: string, basket: Basket, signal: AbortSignal): void {
    signal.throwIfAborted();
    const lines = basket.lines();
    const goods = this.worthOf(lines);
    const amount = goods.isLessThan(FREE_DELIVERY_FROM) ? goods.plus(DELIVERY) : goods;

    this.payments.charge(customer, amount);
    try {
      this.warehouse.ship(customer, lines);
    } catch (error) {
      this.payments.refund(customer, amount);
      throw error;
    }
    this.receipts.send(customer, amount);
  }

  private worthOf(lines: readonly Line[]): Money {
    return lines
      .map(({ product, quantity }) => this.prices.priceOf(product).times(quantity))
      .reduce((total, part) => total.plus(part), Money.cents(0));
  }
}
