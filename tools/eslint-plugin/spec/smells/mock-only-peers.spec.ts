import { describeSmell, inTest } from "./shop.js";

describeSmell("mock-only-peers", {
  valid: {
    "a peer, and a spy on a hand-written fake": inTest(`
      class FakeTill { open() {} }
      new Shop(mock<Prices>("prices"), vi.spyOn(new FakeTill(), "open"));`),
  },
  invalid: {
    "the object under test and its parts": inTest(`
      const shop = new Shop();
      vi.spyOn(shop, "total"); // ← internal
      vi.spyOn((shop as any).sold, "set"); // ← internal
      (shop as any).sum = vi.fn(); // ← internal`),
    "building blocks, prototypes and modules": `
      vi.mock("../src/index.js"); // ← internal
      vi.spyOn(RegExp.prototype, "exec"); // ← internal
      vi.spyOn(Shop.prototype, "sell"); // ← internal
      mock<Map<string, number>>("sold"); // ← internal`,
    "a spy that a helper puts on a real object": `
      const watch = (object: any) => vi.spyOn(object, "total"); // ← internal
      it("should total", () => { watch(new Shop()); });`,
  },
});
