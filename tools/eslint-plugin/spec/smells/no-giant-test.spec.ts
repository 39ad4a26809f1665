import { describeSmell, inTest } from "./shop.js";

const QUESTIONS = ["total()", "name", "nextReceipt()", 'label("a", "b", 1)', "place(order)", "sell('tea')"];
const checks = (count: number, questions = QUESTIONS) =>
  Array.from({ length: count }, (_, i) => `expect(shop.${questions[i % questions.length]}).toBe(${i});`).join(" ");
const SHOP = `declare const shop: Shop, order: never;`;
const shortTests = (count: number) => inTest(checks(1)).repeat(count);

describeSmell("no-giant-test", {
  valid: {
    "a first test with a few assertions": SHOP + inTest(checks(4)),
    "a table as the only test": `${SHOP} it.each([1, 2])("should sell %i", () => { ${checks(6)} });`,
    "a property as the only test": `
      import fc from "fast-check";
      ${SHOP} it("should sell", () => fc.assert(fc.property(fc.nat(), () => { ${checks(6)} })));`,
    "many cases of one behaviour": SHOP + shortTests(3) + inTest(checks(25, ["total()"])),
    "a long conversation": inTest(`
      const till = mock<Till>("till");
      new Shop(till).sell("tea");
      expectConversation(till).toBe(() => { ${"till.ring(1); till.open();".repeat(10)} });`),
  },
  invalid: {
    "a spec that is one test": `${SHOP} it("should sell", () => { ${checks(5)} }); // ← giant`,
    "one test whose checks are gathered, or moved to a helper": `
      ${SHOP} function checkAll() { ${checks(8)} }
      it("should sell", () => { checkAll(); }); // ← giant
      it("should total", () => { expect([${QUESTIONS.concat(QUESTIONS).map((each) => `shop.${each}`)}]).toEqual([]); }); // ← giant`,
    "one test that poses as a table": `${SHOP} it.each([1])("should sell %i", () => { ${checks(8)} }); // ← giant`,
    "a huge test among short ones": `${SHOP} ${shortTests(9)}\nit("should sell", () => { ${checks(20)} }); // ← giant`,
    "a long test among short ones, as advice": `${SHOP} ${shortTests(9)}\nit("should sell", () => { ${checks(12)} }); // ← giant?`,
  },
});
