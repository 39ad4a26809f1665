import { describeDesignRule } from "../examples.js";

describeDesignRule("no-getters", {
  valid: {
    "commands, verdicts and questions with arguments": `
      class Session {
        constructor(private readonly owner: string) {}
        dumpInto(out: { accept(owner: string): void }) { out.accept(this.owner); }
        isOpen() { return this.owner !== ""; }
        toString() { return this.owner; }
      }`,
    "plain data": `interface Row { owner: string }`,
    "a repository that lists objects": `
      interface Employee { raise(): void }
      interface Staff { current(): readonly Employee[] }
      class SmallStaff implements Staff { constructor(private all: Employee[]) {} current() { return this.all; } }`,
  },
  invalid: {
    "data handed out under any name": `
      class Session {
        constructor(public owner: string, private end: number) {} // ← handedOut
        get expiry() { return this.end; } // ← handedOut
        details() { return { end: this.end }; } // ← handedOut
        peek(_key: string) { return this.end; } // ← handedOut
        close() { this.end = 0; }
      }`,
    "a getter in a role": `interface Radio { users(): string[]; call(): void } // ← handedOut`,
  },
});
