import { describeDesignRule } from "../examples.js";

describeDesignRule("no-string-as-value", {
  valid: {
    "the keys that a value hands out": `
      interface Name { key(): string; equals(other: Name): boolean }
      export const isKnown = (key: string, name: Name) => key === name.key();`,
    "a value class, and a helper of its own": `
      const fold = (text: string) => text.toLowerCase();
      class Name { constructor(private readonly text: string) {} equals(other: Name) { return fold(this.text) === fold(other.text); } }`,
    "a comparison with a constant": `const isBlank = (text: string) => text === "";`,
    "a value's helper in another file": {
      files: {
        "src/index.ts": `export { Name } from "./name.js";`,
        "src/name.ts": `
      import { fold } from "./example.js";
      export class Name { constructor(private readonly text: string) {} equals(other: Name) { return fold(this.text) === fold(other.text); } }`,
      },
      code: `export const fold = (text: string) => text.toLowerCase();`,
    },
    "keys that were stored or passed on": `
      interface Name { key(): string; equals(other: Name): boolean }
      export class Basket {
        private lines: { key: string }[] = [];
        add(name: Name) { if (!this.has(name.key())) this.lines.push({ key: name.key() }); }
        private has(key: string) { return this.lines.some((line) => line.key === key); }
      }`,
  },
  invalid: {
    "values compared by their text for display": `
      interface Name { toString(): string; equals(other: Name): boolean }
      export const isSame = (a: Name, b: Name) => a.toString() === b.toString(); // ← raw`,
    "strings compared outside a value": `
      export const isSame = (a: string, b: string) => a === b; // ← raw
      export const keyOf = (name: string) => name.toLowerCase(); // ← raw
      export const isListed = (names: string[], name: string) => names.includes(name); // ← raw`,
    "a helper that the value shares with other code": `
      const fold = (text: string) => text.toLowerCase(); // ← raw
      class Name { constructor(private readonly text: string) {} equals(other: Name) { return fold(this.text) === fold(other.text); } }
      export class Basket { add(text: string) { console.log(fold(text)); } }`,
  },
});
