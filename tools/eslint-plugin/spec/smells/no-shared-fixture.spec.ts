import { describeSmell } from "./shop.js";

describeSmell("no-shared-fixture", {
  valid: {
    "an object that is only asked": `
      const shop = new Shop();
      it("should start empty", () => { expect(shop.total()).toBe(0); });
      it("should label", () => { expect(shop.label("a", "b", 1)).toBe("ab1"); });`,
    "a constant and a builder": `
      const ORDER = { item: "tea", quantity: 1 };
      const aShop = () => new Shop();
      it("should sell", () => { const order = { ...ORDER }; order.quantity = 2; aShop().sell(order.item); });
      it("should sell again", () => { aShop().sell(ORDER.item); });`,
    "a change to what a builder has just returned": `
      const items = () => ["tea", "cake"];
      it("should sell the first", () => { new Shop().sell(items().sort()[0]); });
      it("should sell the last", () => { new Shop().sell(items().reverse()[0]); });`,
    "a fresh fixture that no test changes": `
      let prices, shop;
      beforeEach(() => { prices = mock<Prices>("prices"); shop = new Shop(prices); });
      it("should sell", () => { prices.priceOf.mockReturnValue(1); shop.sell("tea"); });`,
    "a list of things to tidy away": `
      const opened: Shop[] = [];
      afterEach(() => { opened.length = 0; });
      it("should open", () => { opened.push(new Shop()); });
      it("should open again", () => { opened.push(new Shop()); });`,
  },
  invalid: {
    "an object that changes as it answers": `
      const shop = new Shop(); // ← leaking
      it("should start at 1", () => { expect(shop.nextReceipt()).toBe(1); });
      it("should go on with 2", () => { expect(shop.nextReceipt()).toBe(2); });`,
    "set-up that is patched or undone": `
      let prices, order: Order, shop: Shop;
      beforeEach(() => {
        prices = mock<Prices>("prices");
        prices.priceOf.mockReturnValue(1);
        order = { item: "tea", quantity: 1 };
        shop = new Shop(prices);
      });
      it("should sell", () => {
        prices.priceOf.mockReturnValue(2); // ← patched
        order.quantity = 2; // ← patched
        shop = new Shop(); // ← patched
        prices.priceOf.mockClear(); // ← undone
        vi.resetAllMocks(); // ← undone
      });
      describe("in bulk", () => {
        beforeEach(() => { order.quantity = 99; }); // ← patched
      });`,
    "state that passes from test to test": `
      const till = mock<Till>("till"); // ← leaking
      const shop = new Shop(till); // ← leaking
      const sold: string[] = [];
      it("should sell", () => { shop.sell("tea"); till.open(); sold.push("tea"); }); // ← leaking
      it("should total", () => { expect([shop.total(), till, sold]).toEqual([]); });`,
    "shared set-up that is changed through a helper": `
      let prices;
      beforeEach(() => { prices = mock<Prices>("prices"); prices.priceOf.mockReturnValue(1); });
      function givenAllIsFree() { prices.priceOf.mockReturnValue(0); } // ← patched
      it("should give away", () => { givenAllIsFree(); });`,
    "shared set-up from another file": {
      files: {
        "spec/fixture.ts": `
      import { beforeEach } from "vitest";
      export const order = { quantity: 1 };
      export function useOrder() { beforeEach(() => { order.quantity = 1; }); }`,
      },
      code: `
      import { order, useOrder } from "./fixture.js";
      useOrder();
      it("should sell two", () => { order.quantity = 2; }); // ← patched`,
    },
  },
});
