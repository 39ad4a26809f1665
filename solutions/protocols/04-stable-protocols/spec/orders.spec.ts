import { Any, expectConversation, mock } from "@redbar/testkit";
import { describe, it } from "vitest";
import { DeliveryOrder, Kit, type Order, PickupOrder, type Warehouse } from "../src/index.js";

describe("PickupOrder", () => {
  it("should have its goods held (rule 6)", () => {
    // GIVEN
    const warehouse = mock<Warehouse>("warehouse");
    const [item, quantity] = [Any.string(), Any.integer()];

    // WHEN
    new PickupOrder(item, quantity).reserveBy(warehouse);

    // THEN
    expectConversation(warehouse).toBe(() => {
      warehouse.hold(item, quantity);
    });
  });
});

describe("DeliveryOrder", () => {
  it("should have its goods sent to its address (rule 7)", () => {
    // GIVEN
    const warehouse = mock<Warehouse>("warehouse");
    const [item, quantity, address] = [Any.string(), Any.integer(), Any.string()];

    // WHEN
    new DeliveryOrder(item, quantity, address).reserveBy(warehouse);

    // THEN
    expectConversation(warehouse).toBe(() => {
      warehouse.send(item, quantity, address);
    });
  });
});

describe("Kit", () => {
  it("should have each of its orders reserved, first to last (rule 9)", () => {
    // GIVEN
    const [first, second, third] = [mock<Order>("first"), mock<Order>("second"), mock<Order>("third")];
    const warehouse = Any.role<Warehouse>();

    // WHEN
    new Kit([first, second, third]).reserveBy(warehouse);

    // THEN
    expectConversation(first, second, third).toBe(() => {
      first.reserveBy(warehouse);
      second.reserveBy(warehouse);
      third.reserveBy(warehouse);
    });
  });
});
