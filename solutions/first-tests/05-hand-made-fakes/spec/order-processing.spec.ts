import { Any, expectConversation, mock, throwing, thrownBy } from "@redbar/testkit";
import { describe, expect, it } from "vitest";
import { DatabaseError, type Log, type Order, type OrderDatabase, OrderProcessing } from "../src/index.js";
import { anyOrder } from "./any-order.js";

describe("Placing an order", () => {
  it("should insert it into the database (rule 1)", () => {
    // GIVEN
    const database = mock<OrderDatabase>("database");
    const order = anyOrder();

    // WHEN
    new OrderProcessing(database, Any.role<Log>()).place(order);

    // THEN
    expectConversation(database).toBe(() => {
      database.insert(order);
    });
  });

  it("should succeed without a word in the log when the insert works (rule 2)", () => {
    // GIVEN
    const log = mock<Log>("log");

    // WHEN
    const stored = new OrderProcessing(Any.role<OrderDatabase>(), log).place(anyOrder());

    // THEN
    expect(stored).toBe(true);
    expectConversation(log).toBeSilent();
  });

  it("should log it, and not try again, when the database fails (rules 3, 4)", () => {
    // GIVEN
    const database = mock<OrderDatabase>("database");
    const log = mock<Log>("log");
    const order = anyOrder();
    const failure = new DatabaseError(Any.string());
    database.insert.mockImplementation(throwing(failure));

    // WHEN
    const stored = new OrderProcessing(database, log).place(order);

    // THEN
    expect(stored).toBe(false);
    expectConversation(database, log).toBe(() => {
      database.insert(order);
      log.orderNotStored(order, failure);
    });
  });

  it("should rethrow any other error, unlogged (rule 5)", () => {
    // GIVEN
    const database = mock<OrderDatabase>("database");
    const log = mock<Log>("log");
    const bug = Any.error();
    database.insert.mockImplementation(throwing(bug));

    // WHEN
    const thrown = thrownBy(() => new OrderProcessing(database, log).place(anyOrder()));

    // THEN
    expect(thrown).toBe(bug);
    expectConversation(log).toBeSilent();
  });
});

describe("Placing several orders", () => {
  it("should place each in turn, and go on when the database fails (rule 6)", () => {
    // GIVEN
    const database = mock<OrderDatabase>("database");
    const log = mock<Log>("log");
    const [first, second] = [anyOrder(), anyOrder()];
    const failure = new DatabaseError(Any.string());
    database.insert.mockImplementationOnce(throwing(failure));

    // WHEN
    new OrderProcessing(database, log).placeAll([first, second]);

    // THEN
    expectConversation(database).toBe(() => {
      database.insert(first);
      database.insert(second);
    });
    expectConversation(log).toBe(() => {
      log.orderNotStored(first, failure);
    });
  });

  it("should return none when all were stored (rule 7)", () => {
    // GIVEN
    const processing = new OrderProcessing(Any.role<OrderDatabase>(), Any.role<Log>());

    // WHEN
    const notStored = processing.placeAll(Any.arrayOf(anyOrder));

    // THEN
    expect(notStored).toEqual([]);
  });

  it("should return those that were not stored (rule 7)", () => {
    // GIVEN
    const [first, second, third] = [anyOrder(), anyOrder(), anyOrder()];
    const processing = new OrderProcessing(new DatabaseFailingOn(first, third), Any.role<Log>());

    // WHEN
    const notStored = processing.placeAll([first, second, third]);

    // THEN
    expect(notStored).toEqual([first, third]);
  });
});

/** The one fake that is still made by hand: it has a rule of its own, and its name says which. */
class DatabaseFailingOn implements OrderDatabase {
  private readonly customers: string[];

  constructor(...orders: Order[]) {
    this.customers = orders.map((order) => order.customer);
  }

  insert(order: Order) {
    if (this.customers.includes(order.customer)) throw new DatabaseError();
  }
}
