import type { Order } from "./order.js";
import type { Warehouse } from "./warehouse.js";

export class DeliveryOrder implements Order {
  constructor(
    private readonly item: string,
    private readonly quantity: number,
    private readonly address: string,
  ) {}

  reserveBy(_warehouse: Warehouse): void {
    throw new Error("Not implemented yet");
  }
}
