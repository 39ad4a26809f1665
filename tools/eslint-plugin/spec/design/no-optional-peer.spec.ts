import { describeDesignRule } from "../examples.js";

const options = { types: ["Listener"] };

describeDesignRule("no-optional-peer", {
  prelude: `
      interface Listener { hear(level: number): void }
      class Deaf implements Listener { hear() {} }`,
  valid: {
    "a null object, a composite, and a check for missing data": {
      options,
      code: `
      class Crowd implements Listener { constructor(private all: Listener[]) {} hear(level: number) { this.all.forEach((each) => each.hear(level)); } }
      class Meter {
        private listener: Listener = new Deaf();
        private level?: number;
        register(listener: Listener) { this.listener = listener; }
        measure() { this.level = 1; }
        report() { if (this.level) this.listener.hear(this.level); }
      }`,
    },
  },
  invalid: {
    "a peer that may be missing, and a list of them": {
      options,
      code: `
      class Meter {
        private first?: Listener; // ← optional
        private second: Listener | null = null; // ← optional
        private third!: Listener; // ← optional
        private all = new Set<Listener>(); // ← many
      }
      function aMeter() { let listener: Listener | undefined; return () => listener; } // ← optional`,
    },
    "a check that is made with a flag, a callback or the null object itself": {
      options,
      code: `
      const nobody = new Deaf();
      class Meter {
        private listener: Listener = nobody;
        private isHeard = false;
        private tell?: (level: number) => void;
        register(listener: Listener) { this.isHeard = true; this.tell = (level) => listener.hear(level); }
        measure() {
          if (this.isHeard) return; // ← checked
          this.tell?.(1); // ← checked
          if (this.listener !== nobody) return; // ← checked
        }
      }`,
    },
  },
});
