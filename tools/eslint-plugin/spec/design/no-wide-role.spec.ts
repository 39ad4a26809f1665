import { describeDesignRule } from "../examples.js";

describeDesignRule("no-wide-role", {
  prelude: `
      interface Org { hire(): void; list(): void; find(): void; count(): void }`,
  valid: {
    "a proxy that adds to most of what it passes on": `
      class Noisy { constructor(private org: Org) {} hire() { this.org.hire(); console.log("hired"); } list() { this.org.list(); } }`,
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
  },
});
