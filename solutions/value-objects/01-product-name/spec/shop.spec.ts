import { Any } from "@redbar/testkit";
import { describe, expect, it } from "vitest";
import { Basket, PriceList, ProductName } from "../src/index.js";

describe("PriceList (rule 7)", () => {
  it("should give the price that was last set for an equal name", () => {
    // GIVEN
    const prices = new PriceList();
    const price = Any.integer();
    prices.setPrice(ProductName.of("Tea"), Any.integer());

    // WHEN
    prices.setPrice(ProductName.of("TEA"), price);
    prices.setPrice(anyName(), Any.integer());

    // THEN
    expect(prices.priceOf(ProductName.of("teA"))).toBe(price);
  });

  it("should give a price of zero", () => {
    // GIVEN
    const prices = new PriceList();
    const name = anyName();

    // WHEN
    prices.setPrice(name, 0);

    // THEN
    expect(prices.priceOf(name)).toBe(0);
  });

  it("should have no price for another product", () => {
    // GIVEN
    const prices = new PriceList();

    // WHEN
    prices.setPrice(anyName(), Any.integer());

    // THEN
    expect(prices.priceOf(anyName())).toBeUndefined();
  });
});

describe("Basket", () => {
  it("should count equal names on one line, as first spelled and in the order of adding (rule 8)", () => {
    // GIVEN
    const basket = new Basket();
    const [tea, other] = [ProductName.of("Tea"), anyName()];

    // WHEN
    basket.add(tea);
    basket.add(other);
    basket.add(ProductName.of("TEA"));

    // THEN
    expect(basket.receipt()).toEqual([`${tea.label(12)} x2`, `${other.label(12)} x1`]);
  });

  it("should keep apart products whose labels look alike (rule 8)", () => {
    // GIVEN
    const basket = new Basket();

    // WHEN
    basket.add(ProductName.of("Chocolate bar, dark"));
    basket.add(ProductName.of("Chocolate bar, milk"));

    // THEN
    expect(basket.receipt()).toEqual(["Chocolate b… x1", "Chocolate b… x1"]);
  });

  it("should remove the whole line of an equal name, and no other (rule 9)", () => {
    // GIVEN
    const basket = new Basket();
    const [tea, kept] = [ProductName.of("Tea"), anyName()];
    for (const name of [tea, tea, kept]) basket.add(name);

    // WHEN
    basket.remove(ProductName.of("TEA"));
    basket.remove(anyName());

    // THEN
    expect(basket.receipt()).toEqual([`${kept.label(12)} x1`]);
  });
});

function anyName() {
  return ProductName.of(Any.string());
}
