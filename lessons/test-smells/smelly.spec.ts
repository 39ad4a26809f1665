import { expect, it } from "vitest";
import { type Pizza, priceOf } from "./pizza.js";

const pizza: Pizza = { size: "small", toppings: ["ham"], isDelivered: false };

it("works", () => {
  expect(priceOf(pizza)).toBe(9);
  pizza.toppings.push("olives");
  expect(priceOf(pizza)).toBe(10);
});

it("delivery", () => {
  pizza.isDelivered = true;
  expect(priceOf(pizza)).toBe(13);
});
