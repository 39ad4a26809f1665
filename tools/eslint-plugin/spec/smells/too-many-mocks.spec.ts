import { describeSmell, inTest } from "./shop.js";

describeSmell("too-many-mocks", {
  valid: {
    "many mocks of one role, and stand-ins": inTest(`
      new Shop(mock<Till>("a"), mock<Till>("b"), mock<Till>("c"), mock<Till>("d"), mock<Prices>("e"), Any.role<Customer>());`),
    "an object of many functions": inTest(`
      new Shop({ a: vi.fn(), b: vi.fn(), c: vi.fn(), d: vi.fn(), e: vi.fn() });`),
  },
  invalid: {
    "five roles, wherever they are made": `
      const aShop = () => new Shop(mock<Till>("till"), mock<Prices>("prices"));
      beforeEach(() => { mock<Address>("address"); });
      it("should sell", () => { aShop(); mock<Customer>("customer"); vi.fn(); }); // ← crowded`,
    "more than the limit that is set": {
      options: { max: 1 },
      code: `
      it("should sell", () => { new Shop(mock<Till>("till"), mock<Prices>("prices")); }); // ← crowded`,
    },
  },
});
