import { describeSmell, inTest } from "./shop.js";

describeSmell("no-ambiguous-literal", {
  valid: {
    "distinct inputs": inTest(`expect(new Shop().label("tea", "top", 10)).toBe("tea top 10");`),
    "inputs that the result does not show": inTest(`expect(new Shop().label("a", "a", 0)).toHaveLength(10);`),
    "a zero with a name": inTest(`
      const SOLD_OUT = 0;
      expect(new Shop().label("tea", "top", SOLD_OUT)).toBe("tea top 0");`),
    "a test that is about zero, or about sameness": `
      it("should label zero items", () => { expect(new Shop().label("tea", "top", 0)).toBe("tea top 0"); });
      it("should allow the same name", () => { expect(new Shop().label("a", "a", 1)).toBe("a a 1"); });`,
  },
  invalid: {
    "one literal for two inputs": inTest(`
      const word = "test";
      expect(new Shop().label("a", "a", 1)).toBe("a_a_1"); // ← repeated
      expect(new Shop().label(word, word, 1)).toBe(\`\${word}_\${word}_1\`); // ← repeated
      expect(new Shop().place({ item: "x", shelf: "x" })).toBe("x"); // ← repeated`),
    "a zero that goes in and comes out": inTest(`
      expect(new Shop().label("tea", "top", 0)).toBe("tea_top_0.txt"); // ← zero`),
  },
});
