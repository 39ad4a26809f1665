import { describeSmell, inTest } from "./shop.js";

describeSmell("no-assertion", {
  valid: {
    "an expectation": inTest(`expect(new Shop().total()).toBe(0);`),
    "a conversation": inTest(`expectConversation(mock<Till>("till")).toBeSilent();`),
    "the laws of a value": inTest(`expectValueLaws({} as never);`),
    "an error that must be thrown": inTest(`thrownBy(() => new Shop().sell(""));`),
    "a type that must not compile": inTest(`
      // @ts-expect-error
      new Shop().sell(1);`),
    "a check made by hand": inTest(`if (new Shop().total() !== 0) throw new Error("not empty");`),
    "a helper from another file": {
      files: {
        "spec/checks.ts": `
      import { expect } from "vitest";
      export const isEmpty = (shop) => expect(shop.total()).toBe(0);`,
      },
      code: `
      import { isEmpty } from "./checks.js";
      it("should start empty", () => isEmpty(new Shop()));`,
    },
    "a fake that checks itself": `
      class FakeTill { rung = 0; wasRung() { expect(this.rung).toBe(1); } }
      it("should ring", () => { new FakeTill().wasRung(); });`,
    "a test that is yet to be written": `it.todo("should sell");`,
    "the `expect` of the test's context": `
      const isEmpty = (expect, shop) => expect(shop.total()).toBe(0);
      it("should start empty", ({ expect }) => { expect(new Shop().total()).toBe(0); });
      it("should start at zero", ({ expect: check }) => { check(new Shop().total()).toBe(0); });
      it("should start bare", (context) => { context.expect(new Shop().total()).toBe(0); });
      it("should start clear", (context) => { isEmpty(context.expect, new Shop()); });`,
    "Chai's style": `
      it("should start empty", () => { expect(new Shop().total()).to.equal(0); });
      it("should have no name", () => { expect(new Shop().name).to.be.empty; });`,
    "an expectation with its sides swapped, or kept in a variable": `
      it("should start empty", () => { expect(0).toBe(new Shop().total()); });
      it("should have no name", () => { const name = expect(new Shop().name); name.toBe(""); });`,
    "a fixture, and a test that uses it": `
      const withShop = test.extend({ shop: async ({}, use) => use(new Shop()) });
      withShop("should start empty", ({ shop }) => { expect(shop.total()).toBe(0); });`,
  },
  invalid: {
    "tests that only run the code": `
      it("should sell", () => { new Shop().sell("tea"); }); // ← missing
      test.each([1, 2])("should total", () => { new Shop().total(); }); // ← missing`,
    "a helper that only sounds like a check": `
      function assertSold(shop: Shop) { shop.total(); }
      it("should sell", () => { assertSold(new Shop()); }); // ← missing`,
    "expectations that cannot fail": `
      it("has no matcher", () => { expect(new Shop().total()); }); // ← hollow
      it("calls no matcher", () => { expectConversation(mock<Till>("till")).toBeSilent; }); // ← hollow
      it("looks at a constant", () => { expect(true).toBe(true); }); // ← hollow
      it("compares with itself", () => { const shop = new Shop(); expect(shop).toBe(shop); }); // ← hollow`,
    "a test from `test.extend`, and a Chai chain with no end": `
      const withShop = test.extend({ shop: async ({}, use) => use(new Shop()) });
      withShop("should sell", ({ shop }) => { shop.sell("tea"); }); // ← missing
      it("should total", ({ expect }) => { expect(new Shop().total()).to.be; }); // ← hollow`,
    "a test whose assertion may be elsewhere, as advice": `
      it.each([{ check(_: Shop) {} }])("should sell", ({ check }) => { check(new Shop()); }); // ← missing?
      it("should call back", async () => { await new Promise((done) => new Shop(done)); }); // ← missing?`,
  },
});
