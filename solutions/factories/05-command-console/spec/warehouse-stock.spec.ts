import { Any } from "@redbar/testkit";
import { describe, expect, it } from "vitest";
import { MemoryWarehouse } from "../src/given/vendor/warehouse.js";
import { WarehouseStock } from "../src/warehouse-stock.js";

describe("WarehouseStock", () => {
  it("should know the level of an item", () => {
    const [item, level] = [Any.string(), Any.integer()];

    expect(new WarehouseStock(new MemoryWarehouse({ [item]: level })).levelOf(item)).toBe(level);
  });

  it("should give an unknown item the level zero", () => {
    expect(new WarehouseStock(new MemoryWarehouse()).levelOf(Any.string())).toBe(0);
  });
});
