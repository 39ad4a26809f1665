import { describe, expect, it } from "vitest";
import { MemoryWarehouse } from "../src/given/vendor/warehouse.js";
import { connect } from "../src/index.js";

describe("A terminal", () => {
  it("should take items from the warehouse, and say how many are left", () => {
    // GIVEN
    const warehouse = new MemoryWarehouse({ bolts: 12 });

    // WHEN
    const answer = connect({ warehouse }).enter("take 5 bolts");

    // THEN
    expect(answer).toBe("ok 7");
    expect(warehouse.levels()).toEqual({ bolts: 7 });
  });
});
it("should speak codes", () => {
  expect(connect({ warehouse: new MemoryWarehouse(), syntax: "codes" }).enter("+5*a b")).toBe("ok 5");
});
