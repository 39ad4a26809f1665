import { describeDesignRule } from "../examples.js";

describeDesignRule("no-retry-in-adapter", {
  files: { "src/given/vendor/mail.ts": `export interface Mail { submit(text: string): boolean; drafts(): string[] }` },
  prelude: `import type { Mail } from "./given/vendor/mail.js";`,
  valid: {
    "a loop that sends each item": `
      function all(mail: Mail, texts: string[]) { for (const text of texts) mail.submit(text); return true; }`,
    "a loop that ends when its items do": `
      function all(mail: Mail, texts: string[]) {
        while (true) { const text = texts.shift(); if (!text) break; mail.submit(text); }
      }`,
    "a search through an answer": `
      function first(mail: Mail) { for (const draft of mail.drafts()) if (draft) return draft; }`,
    "retrying through a role": `
      function insist(attempt: () => boolean) { for (const _ of [1, 2, 3]) if (attempt()) return; }`,
  },
  invalid: {
    "a loop that is left on success": `
      function insist(mail: Mail) { for (const _ of [1, 2, 3]) if (mail.submit("a")) return; } // ← retries
      function persist(mail: Mail) { for (let left = 3; left !== 0; left--) try { mail.submit("a"); break; } catch {} } // ← retries`,
    "a loop whose condition has the answer": `
      function insist(mail: Mail) { while (!mail.submit("a")); } // ← retries
      function persist(mail: Mail) { let sent = false; do sent = mail.submit("a"); while (!sent); } // ← retries`,
  },
});
