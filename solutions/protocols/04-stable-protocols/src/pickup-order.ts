import type { Order } from "./order.js";
import type { Warehouse } from "./warehouse.js";

export class PickupOrder implements Order {
  constructor(
    private readonly item: string,
    private readonly quantity: number,
  ) {}

  reserveBy(warehouse: Warehouse): void {
    warehouse.hold(this.item, this.quantity);
  }
}
