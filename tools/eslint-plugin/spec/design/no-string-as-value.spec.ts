import { describeDesignRule } from "../examples.js";

describeDesignRule("no-string-as-value", {
  valid: {
    "a value class, and a helper of its own": `
      const fold = (text: string) => text.toLowerCase();
      class Name { constructor(private readonly text: string) {} equals(other: Name) { return fold(this.text) === fold(other.text); } }`,
    "a comparison with a constant": `const isBlank = (text: string) => text === "";`,
  },
  invalid: {
    "strings compared outside a value": `
      export const isSame = (a: string, b: string) => a === b; // ← raw
      export const keyOf = (name: string) => name.toLowerCase(); // ← raw
      export const isListed = (names: string[], name: string) => names.includes(name); // ← raw`,
  },
});
