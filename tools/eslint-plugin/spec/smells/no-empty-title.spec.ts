import { describeSmell } from "./shop.js";

describeSmell("no-empty-title", {
  valid: {
    "short titles, rows of a table and other languages": `
      it("refunds", () => {});
      it("works without a till", () => {});
      it("1 + 1 = 2", () => {});
      it("sprzedaje herbatę", () => {});
      it("売る", () => {});
      it.each([1])("%s", () => {});
      it.each([{ item: "tea" }])("$item", () => {});`,
    "a suite whose title states the behaviour": `describe("refuses an unknown item", () => { it("case 1", () => {}); });`,
  },
  invalid: {
    "titles that state nothing": `
      describe("Shop", () => {
        it("works", () => {}); // ← empty
        it("test2", () => {}); // ← empty
        it("should work correctly (rule 3)", () => {}); // ← empty
        it("", () => {}); // ← empty
        it.each([1])("case %#", () => {}); // ← empty
      });`,
    "one such title among good ones, as advice": `
      it("sells tea", () => {});
      it("refunds", () => {});
      it("works", () => {}); // ← empty?`,
  },
});
