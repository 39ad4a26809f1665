import { Any } from "@redbar/testkit";
import { describe, expect, it } from "vitest";
import { type Log, type Order, type OrderDatabase, OrderProcessing } from "../src/index.js";

class FakeDatabase implements OrderDatabase {
  readonly inserted: Order[] = [];

  insert(order: Order) {
    this.inserted.push(order);
  }
}

const anyOrder = (): Order => ({ customer: Any.string(), product: Any.string(), quantity: Any.integer() });

describe("OrderProcessing", () => {
  it("should insert the order into the database", () => {
    // GIVEN
    const database = new FakeDatabase();
    const log: Log = { orderNotStored() {} };
    const order = anyOrder();

    // WHEN
    new OrderProcessing(database, log).place(order);

    // THEN
    expect(database.inserted).toEqual([order]);
  });
});
