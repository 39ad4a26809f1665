import { describeDesignRule } from "../examples.js";

describeDesignRule("no-static-call", {
  prelude: `
      interface Encoding { encode(text: string): string }
      class Base64 { static encode(text: string) { return btoa(text); } }
      function escape(text: string) { return text.trim(); }`,
  valid: {
    "an adapter that names the result": `
      class Named implements Encoding { encode(text: string) { const encoded = Base64.encode(text); return encoded; } }`,
    "a built-in static method, and a plain function": `
      class Mail { size(text: string) { return Math.max(1, escape(text).length); } }`,
    "a factory method": `
      class Id { static of(_text: string) { return new Id(); } }
      class Mail { id() { return Id.of("a"); } }`,
    "an adapter that puts the call behind a role": `
      class Base64Encoding implements Encoding { encode(text: string) { return Base64.encode(text); } }`,
    "an adapter's private helper, and an adapter that is an object literal": `
      const run = (text: string) => Base64.encode(text);
      class Helped implements Encoding { encode(text: string) { return run(text); } }
      const first: Encoding = { encode: (text) => Base64.encode(text) };
      const second: Encoding = { encode: Base64.encode };`,
    "a private class of pure functions": {
      exports: "Mail",
      code: `export class Mail { body(text: string) { return "body" + Base64.encode(text); } }`,
    },
  },
  invalid: {
    "logic that only calls itself an adapter": `
      class Either implements Encoding { encode(text: string) { return text ? Base64.encode(text) : ""; } } // ← fixed`,
    "a static call, also through an alias": `
      const { encode } = Base64; // ← fixed
      class Mail {
        body(text: string) { return "body" + Base64.encode(text); } // ← fixed
      }`,
    "a function that is named": {
      options: { functions: ["escape"] },
      code: `class Mail { body(text: string) { return escape(text); } } // ← fixed`,
    },
    "the call in an object that plays no role, in a role that decides, or through a table": `
      const codecs = { run: (text: string) => Base64.encode(text) }; // ← fixed
      const either = (isOn: boolean): Encoding => ({ encode: (text) => (isOn ? Base64.encode(text) : text) }); // ← fixed
      class Mail { body(how: "encode", text: string) { return Base64[how](text); } } // ← fixed`,
    "the call in a private method of a class that plays some other role": `
      interface Page { render(): string }
      class Mail implements Page {
        render() { return "body" + this.body(); }
        private body() { return Base64.encode("text"); } // ← fixed
      }`,
  },
});
