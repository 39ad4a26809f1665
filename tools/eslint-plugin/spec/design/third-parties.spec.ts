import { describeDesignRule } from "../examples.js";

const files = {
  "src/given/vendor/store.ts": `
    export interface Row { days: number; place: number }
    export interface Store { get(key: string): Row[] }`,
  "src/given/vendor/mail.ts": `export interface Mail { submit(text: string): void }`,
};
const imports = `
  import type { Mail } from "./given/vendor/mail.js";
  import type { Store } from "./given/vendor/store.js";`;

describeDesignRule("no-decision-in-adapter", {
  files,
  valid: {
    "an adapter that checks what is there, and counts through it": `${imports}
      export const total = (store: Store) => {
        const rows = store.get("a");
        let sum = 0;
        for (let at = 0; at < rows.length; at++) sum += rows[at].days;
        return rows.length > 0 && sum !== 7 ? sum : undefined;
      };`,
    "a decision behind a role of its own": `
      interface Loans { daysLate(): number }
      export const fee = (loans: Loans) => Math.min(loans.daysLate(), 25);`,
    "a role that is like the third party's, where an adapter calls the real one": {
      files: {
        "src/adapter.ts": `${imports} export const outbox = (mail: Mail) => ({ submit: (text: string) => mail.submit(text) });`,
      },
      code: `export function remind(outbox: { submit(text: string): void }, days: number) { if (days > 3) outbox.submit("late"); }`,
    },
    "a field that it may compare": {
      options: { allow: ["place"] },
      code: `${imports} export const first = (store: Store) => store.get("a").reduce((a, b) => (a.place < b.place ? a : b));`,
    },
  },
  invalid: {
    "a class and a closure that decide": `${imports}
      export class Fees { constructor(private store: Store) {} isLate() { return this.store.get("a")[0].days > 3; } } // ← decides
      export const fees = (store: Store) => () => Math.min(store.get("a")[0].days, 25); // ← decides`,
    "a loop counter, where those count too": {
      options: { counters: true },
      code: `${imports}
        export function insist(mail: Mail) { for (let tries = 0; tries < 3; tries++) mail.submit("a"); } // ← decides`,
    },
    "a third party that comes by way of another file": {
      files: { "src/types.ts": `export type { Row } from "./given/vendor/store.js";` },
      code: `
        import type { Row } from "./types.js";
        export const isLate = ({ days }: Row) => days > 3; // ← decides`,
    },
    "a copy of the third party's interface": `
      export const isLate = (store: { get(key: string): { days: number }[] }) => store.get("a")[0].days > 3; // ← decides`,
    "a package that is named as a third party": {
      options: { thirdParties: ["node:fs"] },
      code: `
        import { statSync } from "node:fs";
        export const isHuge = () => statSync("a").size > 9; // ← decides`,
    },
  },
});

describeDesignRule("no-mixed-third-parties", {
  files,
  prelude: imports,
  valid: {
    "a function for each, and a root that passes both on": `
      const rows = (store: Store) => () => store.get("a");
      const sender = (mail: Mail) => (text: string) => mail.submit(text);
      export const root = (store: Store, mail: Mail) => ({ rows: rows(store), send: sender(mail) });`,
  },
  invalid: {
    "a class and a closure that call both": `
      export class Desk { // ← mixed
        constructor(private store: Store, private mail: Mail) {}
        find() { return this.store.get("a"); }
        tell() { this.mail.submit("a"); }
      }
      export const desk = ({ get }: Store, mail: Mail) => () => mail.submit(String(get("a"))); // ← mixed`,
  },
});

describeDesignRule("no-text-handling-in-adapter", {
  files,
  prelude: imports,
  valid: {
    "a parser beside an adapter that fills in a template": `
      const keyIn = (line: string) => line.split(" ")[0];
      export const days = (store: Store, line: string) => \`ok \${store.get(keyIn(line)).length}\`;`,
    "methods of lists and values that have the names of a string's": `
      interface Key { toString(): string; join(other: Key): Key }
      export const rows = (store: Store, key: Key) => store.get(key.join(key).toString()).slice(1);`,
    "a parser that passes the third party on": `
      const first = (store: Store, key: string) => store.get(key)[0];
      export const read = (store: Store, line: string) => first(store, line.trim());`,
  },
  invalid: {
    "parsing, in any method of the class": `
      export const byWord = (store: Store, line: string) => store.get(line.split(" ")[0]); // ← mixed
      export const byJson = (store: Store, line: string) => store.get(JSON.parse(line)); // ← mixed
      export class Desk {
        constructor(private store: Store) {}
        isKey(line: string) { return /^\\w+$/.test(line); } // ← mixed
        find(key: string) { return this.store.get(key); }
      }`,
    "formatting of a third party's fields": `
      import type { Row } from "./given/vendor/store.js";
      export const csv = (row: Row) => [row.days, row.place].join(","); // ← mixed
      export const weeks = ({ days }: Row) => (days / 7).toFixed(1); // ← mixed`,
  },
});
