import { describeDesignRule } from "../examples.js";

describeDesignRule("no-peer-creation", {
  prelude: `
      export interface Store { save(text: string): void }
      export class SqlStore implements Store { save(text: string) { console.log(text); } }
      export class Payroll { constructor(private store: Store) {} run() { this.store.save("paid"); } }`,
  valid: {
    "whatever is thrown": `
      import { Refusal } from "./unknown.js";
      export class Office { open() { throw new Refusal(); } }`,
    "a factory class": `export class Stores { create(): Store { return new SqlStore(); } }`,
    "a factory class whose method is a closure of its constructor": `
      export class Stores {
        readonly create: () => Store;
        constructor() { this.create = () => new SqlStore(); }
      }`,
    "a composition root": `export function main() { new Payroll(new SqlStore()).run(); }`,
    "values, errors and built-in objects": `
      export class Id { constructor(readonly text: string) {} equals(other: Id) { return other.text === this.text; } }
      export class Refusal extends Error {}
      export class Office { open() { new Map().set(new Id("a"), new Refusal()); } }`,
    "a null object as a default": `
      class NoStore implements Store { save() {} }
      export class Office { private store: Store = new NoStore(); open() { this.store.save("open"); } }`,
    "a helper that its module keeps to itself": `
      class Tally { private count = 0; add() { this.count++; } }
      export class Office { private tally = new Tally(); open() { this.tally.add(); } }`,
    "a part with state of its own, though it is exported": `
      export class Outbox {
        private texts: string[] = [];
        add(text: string) { this.texts.push(text); }
        emptyInto(store: Store) { this.texts.splice(0).forEach((text) => store.save(text)); }
      }
      export class Office { private outbox = new Outbox(); open() { this.outbox.add("open"); } }`,
    "a place that is allowed": {
      options: { allowIn: ["Office"] },
      code: `export class Office { open() { new SqlStore().save("open"); } }`,
    },
    "a type that is allowed": {
      options: { allow: ["Store"] },
      code: `export class Office { open() { new SqlStore().save("open"); } }`,
    },
    "private parts, also without state or with the owner's peer": {
      exports: "Office, type Store",
      code: `
      export class Wording { greet() { return "open"; } }
      export class Outbox { constructor(private store: Store) {} flush(text: string) { this.store.save(text); } }
      export class Office { constructor(private store: Store) {} open() { new Outbox(this.store).flush(new Wording().greet()); } }`,
    },
    "a root whose wiring is moved to a helper": `
      function pay(store: Store) { new Payroll(store).run(); }
      export function main(open: () => Store) { pay(open()); }`,
    "a factory's helper that fills a table": `
      function register(stores: Map<string, Store>) { stores.set("sql", new SqlStore()); }
      export function stores() { const all = new Map<string, Store>(); register(all); return all; }`,
    "an object literal that is only a callback": `
      export class Office { open(report: (store: Store) => void) { report({ save: (text) => console.log(text) }); } }`,
  },
  invalid: {
    "a peer made in a field, a default or a method": `
      export class Office {
        private first = new SqlStore(); // ← created
        constructor(private second: Store = new SqlStore()) {} // ← created
        open() { new SqlStore().save("open"); } // ← created
      }`,
    "`new` behind a function, a private method or a singleton": `
      const makeStore = () => new SqlStore();
      const shared = new SqlStore();
      export class Office {
        open() { makeStore().save("open"); } // ← fetched
        lock() { shared.save("locked"); } // ← fetched
        leave() { this.store().save("left"); } // ← fetched
        private store() { return new SqlStore(); }
      }`,
    "a closure of the constructor that uses the peer, or makes it for a user": `
      export class Office {
        readonly open: () => void;
        constructor() { this.open = () => new SqlStore().save("open"); } // ← created
      }
      export class Shop {
        readonly store: () => Store;
        constructor() { this.store = () => new SqlStore(); } // ← created
        open() { this.store().save("open"); }
      }`,
    "a class with state that fits a role, holds a peer or reaches outside": `
      import { appendFileSync } from "node:fs";
      export class MemoryStore { private texts: string[] = []; save(text: string) { this.texts.push(text); } }
      export class Stores { private all: Store[] = []; flush() { this.all.forEach((store) => store.save("")); } }
      export class Diary { private path = "diary"; note() { appendFileSync(this.path, "."); } }
      export class Bell { private sound = "ding"; ring() { console.log(this.sound); } }
      export class Office {
        private memory = new MemoryStore(); // ← created
        private stores = new Stores(); // ← created
        private diary = new Diary(); // ← created
        private bell = new Bell(); // ← created
      }`,
    "only the peers that are named": {
      options: { peers: ["Store"] },
      code: `
      export class Office {
        open(store: Store) { new Payroll(store).run(); }
        lock() { new SqlStore().save("locked"); } // ← created
      }`,
    },
    "a peer that is an object literal, also behind a function": `
      const aStore = (): Store => ({ save: (text) => console.log(text) });
      export class Office {
        private store: Store = { save(text) { console.log(text); } }; // ← created
        open() { aStore().save("open"); } // ← fetched
      }`,
    "a factory's product that creates its peer when it runs": `
      export const anOffice = () => ({ open() { new SqlStore().save("open"); } }); // ← created`,
    "a private class that plays a public role, and a private decorator as advice": {
      exports: "Office, type Store",
      code: `
      export class Twice implements Store { constructor(private inner: Store) {} save(text: string) { this.inner.save(text + text); } }
      export class Office {
        open() { new SqlStore().save("open"); } // ← created
        lock(store: Store) { new Twice(store).save("locked"); } // ← created?
      }`,
    },
  },
});
