import { Any, expectConversation, mock } from "@redbar/testkit";
import { expect, it } from "vitest";
import { Leftovers, Menu, type Shopping, SideDish } from "./dishes.js";
import { PaperList } from "./paper-list.js";

// #region side
it("should ask for its ingredient to be bought", () => {
  const shopping = mock<Shopping>("shopping");
  const [ingredient, grams] = [Any.string(), Any.integer()];

  new SideDish(ingredient, grams).addTo(shopping);

  expectConversation(shopping).toBe(() => {
    shopping.buy(ingredient, grams);
  });
});
// #endregion

// #region list
it("should add up an ingredient that is needed twice", () => {
  const list = new PaperList();

  list.buy("rice", 200);
  list.buy("rice", 50);

  expect(list.lines()).toEqual(["250 g rice"]);
});
// #endregion

it("should buy for every dish of a menu but the leftovers", () => {
  const list = new PaperList();

  new Menu([
    new SideDish("rice", 200),
    new Leftovers(),
    new SideDish("peas", 80),
  ]).addTo(list);

  expect(list.lines()).toEqual(["200 g rice", "80 g peas"]);
});
