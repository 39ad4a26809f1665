import { describeDesignRule } from "../examples.js";

describeDesignRule("no-repeated-limit", {
  valid: {
    "the two ends of a range, and a length with the same number": `
      const fits = (n: number, text: string) => n >= 0 && n <= 8 && text.length <= 8;`,
    "both sides of one number": `const sign = (n: number) => (n < 0 ? -1 : n > 0 ? 1 : 0);`,
    "loop counters, checks for emptiness, and variables": `
      function scan(a: string[], b: string[]) {
        let most = 0;
        for (let at = 0; at < 3; at++) for (let by = 0; by < 3; by++) if (at > most || by > most) most++;
        return a.length > 0 && b.length > 0;
      }`,
  },
  invalid: {
    "a copy, however it is spelled": `
      const highest = 9, range = { max: 9 };
      const windIsBad = (wind: number) => wind > 9;
      const powerIsGood = (power: number) => power <= highest; // ← repeated
      const heatIsBad = (heat: number) => range.max < heat; // ← repeated`,
  },
});

describeDesignRule("use-in-one-place", {
  files: { "src/given/user.ts": `export interface User { name: string; security: { locked: boolean } | null }` },
  prelude: `import type { User } from "./given/user.js";`,
  valid: {
    "one owner with many callers, and a member of that name elsewhere": {
      options: { members: ["locked"] },
      code: `
        const isLocked = (user: User) => user.security?.locked === true || user.security?.locked === undefined;
        export const greet = (user: User) => (isLocked(user) ? "" : user.name);
        export const sign = (user: User, door: { locked: boolean }) => isLocked(user) && door.locked && user.name;`,
    },
  },
  invalid: {
    "two methods of one class, by a dot and by destructuring": {
      options: { members: ["locked"] },
      code: `
        export class Door {
          opens(user: User) { return !user.security?.locked; } // ← scattered
          shuts(user: User) { const { locked } = user.security!; return locked; } // ← scattered
        }`,
    },
  },
});

describeDesignRule("no-mixed-third-parties", {
  files: {
    "src/given/vendor/store.ts": `export interface Store { get(): string }`,
    "src/given/vendor/mail.ts": `export interface Mail { submit(text: string): void }`,
  },
  prelude: `
    import type { Mail } from "./given/vendor/mail.js";
    import type { Store } from "./given/vendor/store.js";
    const send = (mail: Mail, text: string) => mail.submit(text);`,
  valid: {
    "a helper, unless helpers count": `export const forward = (store: Store, mail: Mail) => send(mail, store.get());`,
    "a role between them, where helpers count": {
      options: { helpers: true },
      code: `export const forward = (source: { text(): string }, mail: Mail) => send(mail, source.text());`,
    },
  },
  invalid: {
    "a helper and a base class, where helpers count": {
      options: { helpers: true },
      code: `
        export const forward = (store: Store, mail: Mail) => send(mail, store.get()); // ← mixed
        class Sender { tell(mail: Mail) { send(mail, ""); } }
        export class Forwarder extends Sender { read(store: Store) { return store.get(); } } // ← mixed`,
    },
  },
});

describeDesignRule("no-repeated-text", {
  valid: {
    "one owner, with a constant and a type": {
      options: { texts: ["Other"] },
      code: `
        const label = "Other";
        export const summary = (cents: number) => (cents ? { item: label, cents } : { item: label });
        export const show = (line: { item: "Other" }) => "Others: " + line.item;`,
    },
  },
  invalid: {
    "a copy in a template, and one behind a constant": {
      options: { texts: ["Other"] },
      code: `
        const label = "Other";
        export const json = (cents: number) => ({ item: "Other", cents });
        export const csv = (cents: number) => \`Other,1,\${cents}\`; // ← repeated
        export const xml = (cents: number) => label + cents; // ← repeated`,
    },
  },
});

describeDesignRule("no-scattered-flag", {
  valid: {
    "a flag that parsers work out, and one function obeys": `
      function words(line: string) { const dry = line.startsWith("try "); return { dry, rest: dry ? line.slice(4) : line }; }
      function codes(line: string) { const dry = line.startsWith("~"); return { dry, rest: dry ? line.slice(1) : line }; }
      function run({ dry }: { dry: boolean }, post: () => void) { if (!dry) post(); }`,
    "a value that may be missing": `
      const a = (item?: string) => (item ? 1 : 0), b = (item?: string) => !item, c = (item?: string) => item || "";`,
  },
  invalid: {
    "a parameter, a part of one, and a field": `
      function add(post: () => void, dry: boolean) { if (!dry) post(); } // ← scattered
      const take = ({ dry }: { dry?: boolean }) => (dry ? 0 : 1); // ← scattered
      class Clear { constructor(private dry: boolean) {} run(post: () => void) { this.dry || post(); } } // ← scattered`,
  },
});
