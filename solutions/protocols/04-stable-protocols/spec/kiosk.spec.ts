import { Any, expectConversation, mock, throwing, thrownBy } from "@redbar/testkit";
import { describe, expect, it } from "vitest";
import { Kiosk, type Order, type Screen, type Warehouse } from "../src/index.js";
import { type Attempt, FakeGuard } from "./guards.js";

describe("Kiosk", () => {
  it("should have the order reserved, and then say so, when the guard accepts (rule 1)", () => {
    // GIVEN
    const [order, screen] = [mock<Order>("order"), mock<Screen>("screen")];
    const warehouse = Any.role<Warehouse>();
    const kiosk = new Kiosk(new FakeGuard(true), warehouse, screen);

    // WHEN
    kiosk.placeOrder(Any.string(), Any.string(), order);

    // THEN
    expectConversation(order, screen).toBe(() => {
      order.reserveBy(warehouse);
      screen.showReserved();
    });
  });

  it.each([true, false])("should make one attempt for each order when the guard answers %s (rules 1, 2)", (answer) => {
    // GIVEN
    const guard = new FakeGuard(answer);
    const kiosk = new Kiosk(guard, Any.role<Warehouse>(), Any.role<Screen>());
    const first: Attempt = [Any.string(), Any.string()];
    const second: Attempt = [Any.string(), Any.string()];

    // WHEN
    kiosk.placeOrder(...first, Any.role<Order>());
    kiosk.placeOrder(...second, Any.role<Order>());

    // THEN
    expect(guard.attempts).toEqual([first, second]);
  });

  it("should deny access and reserve nothing when the guard refuses (rule 2)", () => {
    // GIVEN
    const [order, screen] = [mock<Order>("order"), mock<Screen>("screen")];
    const kiosk = new Kiosk(new FakeGuard(false), Any.role<Warehouse>(), screen);

    // WHEN
    kiosk.placeOrder(Any.string(), Any.string(), order);

    // THEN
    expectConversation(order, screen).toBe(() => {
      screen.showAccessDenied();
    });
  });

  it("should show nothing and rethrow when the order fails (rule 3)", () => {
    // GIVEN
    const [order, screen] = [mock<Order>("order"), mock<Screen>("screen")];
    const kiosk = new Kiosk(new FakeGuard(true), Any.role<Warehouse>(), screen);
    const failure = Any.error();
    order.reserveBy.mockImplementation(throwing(failure));

    // WHEN
    const thrown = thrownBy(() => kiosk.placeOrder(Any.string(), Any.string(), order));

    // THEN
    expect(thrown).toBe(failure);
    expectConversation(screen).toBeSilent();
  });
});
