import { describeDesignRule } from "../examples.js";

describeDesignRule("no-wide-role", {
  prelude: `
      interface Org { hire(): void; list(): void; find(): void; count(): void }`,
  valid: {
    "a proxy that adds to most of what it passes on": `
      class Noisy { constructor(private org: Org) {} hire() { this.org.hire(); console.log("hired"); } list() { this.org.list(); } }`,
    "a class that leaves its work to a private part": {
      exports: "Front",
      code: `
      class Back { hire() {} list() {} find() {} }
      export class Front { private back = new Back(); hire() { this.back.hire(); } list() { this.back.list(); } find() { this.back.find(); } }`,
    },
  },
  invalid: {
    "a proxy that mostly forwards": `
      class Noisy implements Org { // ← forwards
        constructor(private org: Org) {}
        hire() { this.org.hire(); console.log("hired"); }
        list() { this.org.list(); }
        find() { return this.org.find(); }
        count() { const inner = this.org; inner.count(); }
      }`,
    "an interface over the limit, with what it inherits": {
      options: { maxMethods: 4 },
      code: `interface Admin extends Org { fire(): void } // ← wide`,
    },
    "forwarding in an object literal, or with bound methods": `
      const noisy = (org: Org) => ({ hire: () => org.hire(), list: () => org.list(), find() { org.find(); } }); // ← forwards
      class Bound { // ← forwards
        constructor(private org: Org, readonly hire = org.hire.bind(org), readonly list = org.list.bind(org), readonly find = org.find.bind(org)) {}
      }`,
    "a wide role with no name, or as an abstract class": {
      options: { maxMethods: 4 },
      code: `
      class Desk { constructor(private org: Org & { fire(): void }) {} } // ← wide
      abstract class Chart { abstract a(): void; abstract b(): void; abstract c(): void; abstract d(): void; abstract e(): void } // ← wide`,
    },
  },
});
