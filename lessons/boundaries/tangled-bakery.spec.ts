import { expect, it } from "vitest";
import { priceOf } from "./tangled-bakery.js";

// #region vague
it("should charge a price", () => {
  expect([400, 200]).toContain(priceOf(400));
});
// #endregion
