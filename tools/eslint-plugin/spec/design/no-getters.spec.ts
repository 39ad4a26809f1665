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
    "a private part, in whichever file": {
      exports: "Clerk",
      code: `
      export class Purse { constructor(public cents: number) {} double() { this.cents *= 2; } }
      export class Clerk { private purse = new Purse(1); raise() { if (this.purse.cents < 9) this.purse.double(); } }`,
    },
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
    "a getter anywhere in a program that exports no class": {
      exports: "start",
      code: `
      class Purse { private cents = 0; total() { return this.cents; } add() { this.cents++; } } // ← handedOut
      export function start() { new Purse().add(); }`,
    },
    "a getter in a hidden base class": {
      exports: "Clerk",
      code: `
      class Paid { private cents = 0; pay() { return this.cents; } raise() { this.cents++; } } // ← handedOut
      export class Clerk extends Paid {}`,
    },
    "a getter in an object literal, under a symbol, or in a static method": `
      const aSession = (owner: string) => ({ close() {}, owner: () => owner }); // ← handedOut
      const DATA = Symbol();
      class Session {
        #end = 0;
        [DATA]() { return this.#end; } // ← handedOut
        static endOf(session: Session) { return session.#end; } // ← handedOut
        close() { this.#end = 1; }
      }`,
    "a private field that another class reads": `
      class Session { private end = 0; close() { this.end = 1; } }
      const endOf = (session: Session) => session["end"]; // ← taken`,
    "a yes or no, where that is asked for": {
      options: { booleans: true },
      code: `class Session { private end = 0; isOver() { return this.end > 0; } close() { this.end = 1; } } // ← handedOut`,
    },
  },
});
