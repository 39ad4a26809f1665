import { describeSmell, inTest } from "./shop.js";

const onShop = (code: string) => ({ options: { types: ["Shop"] }, code });

describeSmell("use-any", {
  valid: {
    "anonymous values, also from helpers, beside a named one": onShop(`
      const anyShelf = () => Any.string();
      const labelOf = (item: string, count: number) => new Shop().label(item, anyShelf(), count);
      const DOZEN = 12;
      it("should label", () => { labelOf(Any.string(), DOZEN); });`),
    "anonymous values from fixtures": onShop(`
      const withItem = it.extend<{ item: string }>({ item: async ({}, use) => use(Any.string()) });
      withItem("should label", ({ item }) => { new Shop().label(item, "top", 0); });`),
    "anonymous values that fixtures return": onShop(`
      const withItem = it.extend("item", () => Any.string());
      withItem("should label", ({ item }) => { new Shop().label(item, "top", 0); });`),
  },
  invalid: {
    "fixed values from fixtures": onShop(`
      const withItem = it.extend({ item: "tea", unused: Any.string() }); // ← literal
      withItem("should sell", ({ item }) => { new Shop().sell(item); });`),
    "fixed values, whatever they are called": onShop(`
      const ANY_ITEM = "tea"; // ← literal
      it("should label", () => { Any.string(); new Shop().label(ANY_ITEM, "top", 17); });`),
    "one anonymous value among many fixed ones": onShop(
      inTest(`
      new Shop().sell(Any.string());
      new Shop().label("tea", "top", 17); // ← literal`),
    ),
  },
});

describeSmell("use-builder", {
  valid: {
    "a function that takes what matters": onShop(`
      const aShop = ({ till = Any.role<Till>() } = {}) => new Shop(till);
      it("should sell", () => { aShop().sell("tea"); });`),
    "a builder class": onShop(`class ShopBuilder { build() { return new Shop(); } }`),
  },
  invalid: {
    "a set-up that is the same for every test": onShop(`
      const setUp = () => new Shop(mock<Till>("till")); // ← missing
      it("should sell", ({ task }) => { setUp(); new Shop(task); });`),
  },
});

describeSmell("use-examples", {
  valid: {
    "a table of results": `it.each([["tea", "T"]])("should label %s", (item, label) => { expect(new Shop().label(item, "top", 1)).toBe(label); });`,
    "a sum that explains the result": inTest(`expect(new Shop().label("tea", "top", 2)).toBe(String(2 * 120 + 250));`),
    "a choice between two examples": `it.each([1, 2])("should label %i", (count) => { expect(new Shop().label("tea", "top", count)).toBe(count > 1 ? "teas" : "tea"); });`,
  },
  invalid: {
    "the rules again, in a helper": `
      function labelFor(count: number) { if (count === 0) return "none"; return count > 1 ? "teas" : "tea"; }
      it.each([0, 1, 2])("should label %i", (count) => {
        expect(new Shop().label("tea", "top", count)).toBe(labelFor(count)); // ← calculated
      });`,
    "the rules again, in variables": `
      it.each([0, 1, 2])("should label %i", (count) => {
        const some = count > 1 ? "teas" : "tea";
        const label = count === 0 ? "none" : some;
        expect(new Shop().label("tea", "top", count)).toBe(label); // ← calculated
      });`,
  },
});

describeSmell("no-weak-test", {
  valid: {
    "a named error": inTest(`expect(() => new Shop().sell("")).toThrow(RangeError);`),
    "no error": inTest(`expect(() => new Shop().sell("tea")).not.toThrow();`),
    "any error, on the way to another assertion": inTest(`
      expect(() => new Shop().sell("")).toThrow();
      expect(new Shop().label("tea", "top", 1)).toBe("tea");`),
    "a loop over the test's own examples": inTest(
      `for (const item of ["a", "b"]) expect(new Shop().label(item, "top", 1)).toBe(item);`,
    ),
    "a loop over a result whose length is checked": inTest(`
      const letters = new Shop().label("aa", "top", 1);
      expect(letters).toHaveLength(2);
      for (const letter of letters) expect(letter).toBe("a");`),
    "a loop whose assertions are counted": inTest(`
      expect.assertions(2);
      for (const letter of new Shop().label("aa", "top", 1)) expect(letter).toBe("a");`),
  },
  invalid: {
    "any error": inTest(`
      expect(() => new Shop().sell("")).toThrow(); // ← anyError`),
    "the class of all errors": inTest(`
      expect(() => new Shop().sell("")).toThrow(Error); // ← anyError`),
    "a loop over a result": inTest(`
      const letters = new Shop().label("aa", "top", 1);
      for (const letter of letters) expect(letter).toBe("a"); // ← emptyLoop`),
  },
});

describeSmell("specify-alone", {
  valid: {
    "a mock in at least one test": onShop(inTest(`new Shop(new Shop(mock<Till>("till")));`)),
  },
  invalid: {
    "real peers in every test": {
      options: { types: ["Chain"] },
      files: { "src/chain.ts": `export class Chain { constructor(_shops: unknown[]) {} }` },
      code: `
      import { Chain } from "../src/chain.js";
      const chainOf = (shop: Shop) => new Chain([shop]); // ← entangled
      it("should sell", () => { chainOf(new Shop()); });`,
    },
  },
});

const withServer = (code: string) => ({
  options: { together: ["Shop", "node:http"] },
  files: {
    "spec/server.ts": `import { Server } from "node:http"; class Own extends Server {} export const start = () => new Own();`,
  },
  code: `import { start } from "./server.js";\n${code}`,
});

describeSmell("use-in-a-test", {
  valid: { "a library behind a helper": withServer(inTest(`expect(new Shop(start()).total()).toBe(0);`)) },
  invalid: {
    "a test that is skipped, or uses only some of them": withServer(`
      it("should total", () => { expect(new Shop().total()).toBe(0); }); // ← missing
      it.skip("should serve", () => { expect(new Shop(start()).total()).toBe(0); });`),
  },
});

const forMoney = (code: string) => ({ options: { types: ["Money"] }, code });

describeSmell("fake-time-only-for", {
  valid: {
    "fake time for the adapter alone": forMoney(`
      it("should tell the time", () => { vi.setSystemTime(0); new Money(1); });
      it("should sell", () => { new Shop().sell("tea"); });`),
  },
  invalid: {
    "fake time for other code, also through a helper": forMoney(`
      const wait = (ms: number) => vi.advanceTimersByTime(ms);
      it("should close", () => { const shop = new Shop(new Money(1)); wait(5); shop.total(); }); // ← faked`),
  },
});
