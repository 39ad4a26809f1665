import { describeSmell, inTest } from "./shop.js";

describeSmell("no-private-access", {
  valid: {
    "a member of a class that is unknown": `
      import { Project } from "./unknown.js";
      let project: Project;
      beforeEach(() => { project = new Project(); });
      afterEach(() => project.remove());`,
    "public members, even through a cast": inTest(`
      const shop = new Shop();
      (shop as any).name = shop["total"]();
      expect(shop).toHaveProperty("name");
      (JSON.parse("{}") as any).sold;`),
    "the private members of a fake": `class FakeTill { private rung = 0; ring() { this.rung++; } }`,
  },
  invalid: {
    "each way in": inTest(`
      const shop = new Shop();
      shop["sum"](); // ← reached
      (shop as any).sold.clear(); // ← reached
      (shop as unknown as { sum(): number }).sum(); // ← reached
      const open: any = shop;
      open.sum(); // ← reached
      const { sold } = shop as any; // ← reached
      Reflect.get(shop, "sold"); // ← reached
      vi.spyOn(shop as any, "sum"); // ← reached
      expect(shop).toHaveProperty("sold"); // ← reached`),
    "what is behind a role": inTest(`(aTill() as any).drawer; // ← reached`),
    "a subclass that opens the class up": `
      class OpenShop extends Shop { peek() { return this.sum(); } } // ← reached`,
    "a private member that a helper reads": `
      const peek = (object: any, key: string) => object[key]; // ← reached
      it("should count", () => { expect(peek(new Shop(), "receipts")).toBe(0); });`,
  },
});
