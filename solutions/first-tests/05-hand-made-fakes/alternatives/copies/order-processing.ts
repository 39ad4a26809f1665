import type { Log } from "./log.js";
import type { Order } from "./order.js";
import { DatabaseError, type OrderDatabase } from "./order-database.js";

export class OrderProcessing {
  readonly #orders: OrderDatabase;
  readonly #journal: Log;

  constructor(database: OrderDatabase, log: Log) {
    this.#orders = database;
    this.#journal = log;
  }

  place(order: Order): boolean {
    try {
      this.#orders.insert({ ...order });
    } catch (cause) {
      if (cause instanceof DatabaseError) {
        this.#journal.orderNotStored({ ...order }, cause);
        return false;
      }
      throw cause;
    }
    return true;
  }

  placeAll(orders: readonly Order[]): Order[] {
    const bugs: unknown[] = [];
    const notStored = orders.flatMap((order) => {
      try {
        return this.place(order) ? [] : [{ ...order }];
      } catch (bug) {
        bugs.push(bug);
        return [];
      }
    });
    if (bugs.length > 0) throw new AggregateError(bugs);
    return notStored;
  }
}
