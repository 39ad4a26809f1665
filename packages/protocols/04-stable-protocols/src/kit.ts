import type { Order } from "./order.js";
import type { Warehouse } from "./warehouse.js";

export class Kit implements Order {
  constructor(private readonly orders: readonly Order[]) {}

  reserveBy(_warehouse: Warehouse): void {
    throw new Error("Not implemented yet");
  }
}
