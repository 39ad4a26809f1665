import { describeSmell, inTest } from "./shop.js";

describeSmell("mock-only-roles", {
  valid: {
    "roles, however they are faked": inTest(`
      new Shop(mock<Till>("till"), mock<Printer>("printer"), mock<Pick<Till, "ring">>("ring"), Any.role<Prices>());
      const prices: Prices = { priceOf: vi.fn() };
      vi.spyOn(prices, "priceOf");
      class FakeTill implements Till { ring() {} open() {} async settle() {} }
      class FakePrinter extends Printer { print() {} }`),
    "a role behind a cast": inTest(`new Shop({ ring() {} } as never);`),
    "a type that is allowed": { options: { allow: ["Shop"] }, code: inTest(`mock<Shop>("shop");`) },
  },
  invalid: {
    "values and data": inTest(`
      mock<Money>("money"); // ← value
      mock<Order>("order"); // ← value
      mock<Date>("date"); // ← value
      Any.role<Money>(); // ← value`),
    "a class, however it is faked": inTest(`
      mock<Shop>("shop"); // ← concrete
      const forced = { total: () => 1 } as unknown as Shop; // ← concrete
      class EmptyShop extends Shop { total() { return 0; } } // ← concrete`),
    "a class, behind a cast that hides it": inTest(`
      const open = (shop: Shop) => shop;
      open({ total: () => 1 } as never); // ← concrete
      const fake = { total: () => 1 };
      open(fake as any); // ← concrete
      class FakeShop { total() { return 1; } }
      open(new FakeShop() as unknown as Shop); // ← concrete`),
    "code of others": `
      import fs from "node:fs";
      import type { Socket } from "node:net";
      vi.mock("node:fs"); // ← thirdParty
      vi.spyOn(fs, "readFileSync"); // ← thirdParty
      mock<Socket>("socket"); // ← thirdParty`,
    "an interface in a vendor's folder": {
      files: { "src/vendor/frame.ts": `export interface Frame { send(): void }` },
      code: `
      import type { Frame } from "../src/vendor/frame.js";
      mock<Frame>("frame"); // ← thirdParty`,
    },
  },
});
