import type { Order } from "./order.js";
import type { Warehouse } from "./warehouse.js";

export class Kit implements Order {
  constructor(private readonly orders: readonly Order[]) {}

  reserveBy(warehouse: Warehouse): void {
    for (const order of this.orders) {
      order.reserveBy(warehouse);
    }
  }
}
