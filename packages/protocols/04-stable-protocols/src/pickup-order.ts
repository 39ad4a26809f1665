import type { Order } from "./order.js";
import type { Warehouse } from "./warehouse.js";

export class PickupOrder implements Order {
  constructor(
    private readonly item: string,
    private readonly quantity: number,
  ) {}

  reserveBy(_warehouse: Warehouse): void {
    throw new Error("Not implemented yet");
  }
}
