import { Any } from "@redbar/testkit";
import { describe, expect, it } from "vitest";
import { Cart } from "../src/old/cart.js";
import { bundleName, combinedName } from "../src/old/offers.js";
import { Prices } from "../src/old/prices.js";

describe("The shop", () => {
  it("should find a price in any letter case", () => {
    // GIVEN
    const prices = new Prices();
    const [name, cents] = [Any.string(), Any.integer()];

    // WHEN
    prices.setPrice(name, cents);

    // THEN
    expect(prices.priceOf(name.toUpperCase())).toBe(cents);
  });

  it("should count a product on one line in any letter case", () => {
    // GIVEN
    const cart = new Cart();

    // WHEN
    cart.add("Green tea");
    cart.add(" GREEN TEA");

    // THEN
    expect(cart.receipt()).toEqual(["Green tea    x2"]);
  });

  it("should take a removed product off the receipt", () => {
    // GIVEN
    const cart = new Cart();
    const name = Any.string();
    cart.add(name);

    // WHEN
    cart.remove(name);

    // THEN
    expect(cart.receipt()).toEqual([]);
  });

  it("should name its offers", () => {
    expect(bundleName(combinedName(["Tea ", "Milk"]), "Mug")).toBe("Tea + Milk (with Mug)");
  });
});
