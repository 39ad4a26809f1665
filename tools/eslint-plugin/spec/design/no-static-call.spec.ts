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
  },
});
