import { Any } from "@redbar/testkit";
import { expect, it } from "vitest";
import { Dishwasher, type Panel, type WashingProgram } from "../src/index.js";

it("should weigh its load", () => {
  const dishwasher = new Dishwasher(Any.integer(), Any.role<WashingProgram>(), Any.role<Panel>());

  dishwasher.load({ grams: 300, isGreasy: false, isFragile: false });

  expect(dishwasher["loadGrams"]()).toBe(300);
});
