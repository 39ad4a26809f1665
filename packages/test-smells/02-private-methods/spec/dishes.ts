import { Any } from "@redbar/testkit";
import type { Dish } from "../src/index.js";

/** Neither greasy nor fragile, unless the test says so. */
export function aDish(traits: Partial<Dish> = {}): Dish {
  return { grams: Any.integer({ min: 100, max: 900 }), isGreasy: false, isFragile: false, ...traits };
}
