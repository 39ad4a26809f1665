import { describeSmell, inTest } from "./shop.js";

describeSmell("no-self-comparison", {
  valid: {
    "the same call before and after an action": inTest(`
      const shop = new Shop();
      const before = shop.total();
      shop.sell("gift");
      expect(shop.total()).toBe(before);`),
    "two calls that must differ, or that have other arguments": inTest(`
      const shop = new Shop();
      expect(shop.nextReceipt()).not.toBe(shop.nextReceipt());
      expect(shop.label("tea", "top", 1)).toBe(shop.label("TEA", "top", 1));`),
    "two values that are made from the same input": inTest(`
      expect(new Money(1)).toEqual(new Money(1));
      expect(new Money(1).equals(new Money(1))).toBe(true);`),
  },
  invalid: {
    "the same call in another style of assertion": `
      import assert from "node:assert";
      it("should total", () => {
        assert.equal(new Shop().total(), new Shop().total()); // ← same
        expect(new Shop().total() === new Shop().total()).toBe(true); // ← same
      });`,
    "the same call, also through a variable or a helper": inTest(`
      const shop = new Shop();
      const labelOf = (item: string) => shop.label(item, 'top', 1);
      const expected = shop.total();
      expect(shop.total()).toBe(expected); // ← same
      const name = shop.place({ item: "tea", shelf: "top" });
      expect(name).toBe(shop.place({ item: "tea", shelf: "top" })); // ← same
      expect(new Shop().total()).toEqual(new Shop().total()); // ← same
      expect(shop.label("tea", "top", 1)).to.equal(labelOf("tea")); // ← same`),
    "a test that may be about repeating, as advice": inTest(
      `expect(new Shop().total()).toBe(new Shop().total()); // ← same?`,
      "should give the same total each time",
    ),
  },
});
