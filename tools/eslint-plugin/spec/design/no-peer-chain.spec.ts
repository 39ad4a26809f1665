import { describeDesignRule } from "../examples.js";

describeDesignRule("no-peer-chain", {
  prelude: `
      interface Locale { isEnglish(): boolean }
      interface Header { locale(): Locale }
      interface Mail { header(): Header; subject(): string; createReply(): Mail; part(name: string): Header }`,
  valid: {
    "a chain through a value": `const shout = (mail: Mail) => mail.subject().trim().toUpperCase();`,
    "the product of a factory": `const answer = (mail: Mail) => mail.createReply().subject();`,
    "the result of a look-up": `const cover = (mail: Mail) => mail.part("cover").locale();`,
    "a fluent interface": `
      interface Query { sorted(): Query; run(): void }
      const list = (query: Query) => query.sorted().run();`,
  },
  invalid: {
    "a chain, once": `
      const isEnglish = (mail: Mail) => mail.header().locale().isEnglish(); // ← chained`,
    "a chain cut up into variables": `
      function localeOf(mail: Mail) {
        const header = mail.header(); // ← chained
        return header.locale();
      }`,
    "a chain cut up into helpers": `
      const localeIn = (header: Header) => header.locale();
      const localeOf = (mail: Mail) => localeIn(mail.header()); // ← chained`,
    "one step into a private part, as advice": {
      exports: "Letter",
      code: `
      class Sheet { constructor(readonly locale: Locale) {} fold() {} }
      export class Letter { private sheet?: Sheet; isEnglish() { return this.sheet?.locale.isEnglish(); } } // ← chained?`,
    },
  },
});
