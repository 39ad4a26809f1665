import { expect, it } from "vitest";
import { shoppingLines, weightOf } from "./asking.js";

it("should list and weigh the dishes", () => {
  const dishes = [{ getIngredient: () => "rice", getGrams: () => 200 }];

  expect([shoppingLines(dishes), weightOf(dishes)]).toEqual([
    ["200 g rice"],
    200,
  ]);
});
