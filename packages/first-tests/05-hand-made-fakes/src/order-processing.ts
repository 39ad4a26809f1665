import type { Log } from "./log.js";
import type { Order } from "./order.js";
import type { OrderDatabase } from "./order-database.js";

export class OrderProcessing {
  constructor(
    private readonly database: OrderDatabase,
    private readonly log: Log,
  ) {}

  place(_order: Order): boolean {
    throw new Error("Not implemented yet");
  }

  placeAll(_orders: readonly Order[]): Order[] {
    throw new Error("Not implemented yet");
  }
}
