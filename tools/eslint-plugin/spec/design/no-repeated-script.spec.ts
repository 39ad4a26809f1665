import { describeDesignRule } from "../examples.js";

describeDesignRule("no-repeated-script", {
  prelude: `
      interface Gates { close(): void }
      interface Sirens { sound(): void; flash(): void }`,
  valid: {
    "an adapter with one method for each command": `
      function respond(gates: Gates, sirens: Sirens) { gates.close(); sirens.sound(); sirens.flash(); }
      const panel = (gates: Gates, sirens: Sirens) => ({ a: () => gates.close(), b: () => sirens.sound(), c() { sirens.flash(); } });`,
    "one script with two callers": `
      function respond(gates: Gates, sirens: Sirens) { gates.close(); sirens.sound(); sirens.flash(); }
      const onFence = (gates: Gates, sirens: Sirens) => respond(gates, sirens);
      const onDoor = (gates: Gates, sirens: Sirens) => respond(gates, sirens);`,
    "two commands in common": `
      function onFence(gates: Gates, sirens: Sirens) { gates.close(); sirens.sound(); }
      function onDoor(gates: Gates, sirens: Sirens) { gates.close(); sirens.sound(); }`,
  },
  invalid: {
    "a copy in another file, under other names": {
      files: {
        "src/door.ts": `
      import type { Gates, Sirens } from "./example.js";
      export function onDoor(a: Gates, b: Sirens) { a.close(); b.sound(); b.flash(); }`,
      },
      code: `
      export type { Gates, Sirens };
      function onFence(gates: Gates, sirens: Sirens) { gates.close(); sirens.sound(); sirens.flash(); } // ← repeated`,
    },
    "copies in the methods of an object literal": `
      const panel = (gates: Gates, sirens: Sirens) => ({
        onFence() { gates.close(); sirens.sound(); sirens.flash(); }, // ← repeated
        onDoor: () => { gates.close(); sirens.sound(); sirens.flash(); }, // ← repeated
      });`,
    "two copies in one function": `
      function drill(gates: Gates, sirens: Sirens) {
        gates.close(); sirens.sound(); sirens.flash(); // ← repeated
        gates.close(); sirens.sound(); sirens.flash();
      }`,
  },
});
