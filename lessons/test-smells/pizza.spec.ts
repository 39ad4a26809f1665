import { Any } from "@redbar/testkit";
import { expect, it } from "vitest";
import { type Pizza, priceOf } from "./pizza.js";

// #region builder
function aPizza(details: Partial<Pizza> = {}): Pizza {
  return { size: "small", toppings: [], isDelivered: false, ...details };
}
// #endregion

// #region base
it.each([
  ["small", 8],
  ["large", 12],
] as const)("should sell a plain %s pizza for %i", (size, price) => {
  expect(priceOf(aPizza({ size }))).toBe(price);
});
// #endregion

// #region delivery
it("should add 3 for delivery", () => {
  const collected = aPizza({ isDelivered: false });
  const delivered = aPizza({ isDelivered: true });

  expect(priceOf(delivered) - priceOf(collected)).toBe(3);
});
// #endregion

// #region toppings
it("should add 1 for each topping", () => {
  const plain = aPizza({ toppings: [] });
  const topped = aPizza({ toppings: [Any.string(), Any.string()] });

  expect(priceOf(topped) - priceOf(plain)).toBe(2);
});
// #endregion
