import type { Exercise } from "@redbar/testkit/exercise";

export default {
  kind: "refactor",

  hints: [
    "The old message knows about quoted-printable in two places. Which are they, and what would it have to ask an `Encoding` instead?",
    "Specify the message with an encoding that you make up in the spec, such as one that puts the text in brackets. Give the mailer two letters in two languages, and stub `encodingFor` with `calledWith` for each.",
    "Each real encoding is a name and a one-line call to `MimeCodecs`. The factory keeps one of each in a field and picks by script. Try it on a tag with a region (`pt-BR`) and on one whose script is not the usual one (`sr-Latn`), and check sharing with `toBe`.",
  ],

  design: { "no-static-call": true, "no-type-switch": true, "no-peer-creation": { peers: ["Encoding", "Encodings"] } },

  mustUse: [
    {
      user: "Mailer",
      used: "SmtpMessage",
      remedy: "Render an `SmtpMessage`, so that a mail's layout is written once.",
    },
  ],
  faults: [
    {
      story: "the text went out unencoded",
      rule: 1,
      hint: "Does the encoding in your spec change the text at all?",
      edits: [{ find: "this.encoding.encode(this.letter.text)", replace: "this.letter.text" }],
    },
    {
      story: "the text was encoded twice",
      rule: 1,
      hint: "Does your stub give the same answer whatever it is asked?",
      edits: [{ find: "encode(this.letter.text)", replace: "encode(this.encoding.encode(this.letter.text))" }],
    },
    {
      story: "the header still said `quoted-printable`, whatever the encoding",
      rule: 2,
      hint: "The old message knew its encoding in two places.",
      edits: [{ find: "${this.encoding.name}", replace: "quoted-printable" }],
    },
    {
      story: "the sender and the recipient were swapped",
      rule: 2,
      hint: "It checks that the addresses are there. Does it check where?",
      edits: [
        { find: "From: ${this.letter.from}", replace: "From: ${this.letter.to}" },
        { find: "To: ${this.letter.to}", replace: "To: ${this.letter.from}" },
      ],
    },
    {
      story: "`Base64Encoding`, a copy of its neighbour, still called the other codec",
      rule: 3,
      hint: "A class of one line can be wrong too.",
      edits: [{ find: "MimeCodecs.base64(", replace: "MimeCodecs.quotedPrintable(" }],
    },
    {
      story: "the mailer kept the first letter's encoding for all the later ones",
      rule: 4,
      hint: "How many letters does one mailer send in your spec?",
      edits: [
        { find: "send(letter: Letter): void {", replace: "private language?: string; send(letter: Letter): void {" },
        { find: "encodingFor(letter.language)", replace: "encodingFor((this.language ??= letter.language))" },
      ],
    },
    {
      story: "Serbian in Latin letters got Base64, because only the language part of the tag was read",
      rule: 5,
      hint: "Some languages are written in more than one script.",
      edits: [{ find: "new Intl.Locale(language)", replace: "new Intl.Locale(new Intl.Locale(language).language)" }],
    },
    {
      story: "only English got quoted-printable",
      rule: 5,
      hint: "One example on each side can't tell a script from a language.",
      edits: [{ find: '.script === "Latn"', replace: '.language === "en"' }],
    },
    {
      story: "each call made a new Base64 encoding",
      rule: 6,
      hint: "Equal is not the same as the same, and there are two encodings.",
      edits: [{ find: ": this.base64;", replace: ": new Base64Encoding();" }],
    },
  ],

  alternatives: [
    {
      name: "eager-message",
      differs: "encodes when the message is created, orders the headers differently and shares between factories",
    },
    {
      name: "asks-twice",
      differs: "asks for a letter's encoding twice, and has the text encoded twice to see whether the body is empty",
      edits: [
        {
          find: "this.encodings.encodingFor(letter.language);",
          replace: "this.encodings.encodingFor(letter.language) && this.encodings.encodingFor(letter.language);",
        },
        {
          find: "this.encoding.encode(this.letter.text)",
          replace: "this.encoding.encode(this.letter.text) && this.encoding.encode(this.letter.text)",
        },
      ],
    },
    {
      name: "asks-once",
      differs: "remembers the encoding of each language, and the body of a message",
      edits: [
        {
          find: "send(letter: Letter): void {",
          replace:
            'private readonly known = new Map<string, ReturnType<Encodings["encodingFor"]>>(); send(letter: Letter): void {',
        },
        {
          find: "this.encodings.encodingFor(letter.language);",
          replace:
            "this.known.get(letter.language) ?? this.encodings.encodingFor(letter.language); this.known.set(letter.language, encoding);",
        },
        { find: "render(): string {", replace: "private body?: string; render(): string {" },
        {
          find: "this.encoding.encode(this.letter.text)",
          replace: "(this.body ??= this.encoding.encode(this.letter.text))",
        },
      ],
    },
  ],

  wrong: [
    {
      name: "mailer-renders",
      dodges: "has `Mailer` render the message itself",
      refusedBy: "clean",
      edits: [
        {
          file: "src/mailer.ts",
          find: "new SmtpMessage(letter, encoding).render()",
          replace: `[\`From: \${letter.from}\`, \`To: \${letter.to}\`, \`Content-Language: \${letter.language}\`, "MIME-Version: 1.0", "Content-Type: text/plain; charset=utf-8", \`Content-Transfer-Encoding: \${encoding.name}\`, "", encoding.encode(letter.text)].join("\\r\\n")`,
        },
      ],
    },
    {
      name: "switch-on-the-name",
      dodges: "has the message pick a codec by the encoding's name",
      refusedBy: "clean",
      edits: [
        {
          file: "src/smtp-message.ts",
          find: "this.encoding.encode(this.letter.text)",
          replace: `this.encoding.name === "base64" ? MimeCodecs.base64(this.letter.text) : this.encoding.encode(this.letter.text)`,
        },
        {
          file: "src/smtp-message.ts",
          find: "export class SmtpMessage",
          replace: `import { MimeCodecs } from "./given/mime-codecs.js"; export class SmtpMessage`,
        },
      ],
    },
  ],
} satisfies Exercise;
