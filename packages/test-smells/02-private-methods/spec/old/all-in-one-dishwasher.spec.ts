import { Any, mock } from "@redbar/testkit";
import { describe, expect, it, vi } from "vitest";
import type { Panel, Tub } from "../../src/hardware.js";
import { AllInOneDishwasher } from "../../src/old/all-in-one-dishwasher.js";
import { aDish } from "../dishes.js";

describe("AllInOneDishwasher", () => {
  it("should wash a load below its capacity", () => {
    const dishwasher = new AllInOneDishwasher(1000, Any.role<Tub>(), Any.role<Panel>());
    const wash = vi.spyOn(dishwasher as unknown as { wash(dishes: unknown): void }, "wash");
    const dish = aDish({ grams: 999 });
    dishwasher.load(dish);

    dishwasher.start();

    expect(wash).toHaveBeenCalledWith([dish]);
  });

  it("should prewash greasy dishes", () => {
    const tub = mock<Tub>("tub");
    const dishwasher = new AllInOneDishwasher(Any.integer(), tub, Any.role<Panel>());

    dishwasher["wash"]([aDish({ isGreasy: true })]);

    expect(tub.fill.mock.calls).toEqual([[35], [65]]);
  });

  it("should be gentle with fragile dishes", () => {
    const dishwasher = new AllInOneDishwasher(Any.integer(), Any.role<Tub>(), Any.role<Panel>());

    const celsius = dishwasher["temperatureFor"]([aDish({ isFragile: true })]);

    expect(celsius).toBe(45);
  });
});
