import { Any, expectConversation, mock } from "@redbar/testkit";
import { describe, it } from "vitest";
import type { Screen, SecurityLog, Warehouse } from "../../src/index.js";
import { LoginForm } from "../../src/old/login-form.js";
import { OrderForm } from "../../src/old/order-form.js";
import { YardKiosk } from "../../src/old/yard-kiosk.js";

function aKioskOpenToAll(warehouse: Warehouse): YardKiosk {
  const loginForm = new LoginForm({ match: () => true }, Any.role<SecurityLog>());
  return new YardKiosk(loginForm, new OrderForm(), warehouse, Any.role<Screen>());
}

describe("YardKiosk", () => {
  it("should have the goods of a pickup held", () => {
    // GIVEN
    const warehouse = mock<Warehouse>("warehouse");
    const [item, quantity] = [Any.string(), Any.integer()];

    // WHEN
    aKioskOpenToAll(warehouse).orderPickup(Any.string(), Any.string(), item, quantity);

    // THEN
    expectConversation(warehouse).toBe(() => {
      warehouse.hold(item, quantity);
    });
  });

  it("should have the goods of a delivery sent", () => {
    // GIVEN
    const warehouse = mock<Warehouse>("warehouse");
    const [item, quantity, address] = [Any.string(), Any.integer(), Any.string()];

    // WHEN
    aKioskOpenToAll(warehouse).orderDelivery(Any.string(), Any.string(), item, quantity, address);

    // THEN
    expectConversation(warehouse).toBe(() => {
      warehouse.send(item, quantity, address);
    });
  });
});
