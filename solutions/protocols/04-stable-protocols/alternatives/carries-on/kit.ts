import type { Order } from "./order.js";
import type { Warehouse } from "./warehouse.js";

export class Kit implements Order {
  readonly #parts: readonly Order[];

  constructor(orders: readonly Order[]) {
    this.#parts = [...orders];
  }

  reserveBy(warehouse: Warehouse): void {
    const failures: unknown[] = [];
    this.#parts.forEach((part) => {
      try {
        part.reserveBy(warehouse);
      } catch (failure) {
        failures.push(failure);
      }
    });
    if (failures.length > 0) throw new AggregateError(failures);
  }
}
