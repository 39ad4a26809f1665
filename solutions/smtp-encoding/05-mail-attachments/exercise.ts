import type { OpenExercise } from "@redbar/testkit/exercise";

export default {
  kind: "design",

  hints: [
    "What is true of every right message, whatever its boundary, folding and encoding? Write each of those down as a test of its own.",
    "The text and an attachment are both parts: some headers, and encoded content. Who needs to know about boundaries, and who about encodings? Is anything written twice?",
    "Let one piece of code take a token and put parts between boundaries. Let another write one part, with an encoding that it is given. Test the whole with two kinds of property: the mail reads back, and its lines are legal. Give them a name of 60 characters.",
  ],

  stages: {
    2: {
      hints: [
        "The name stands in two headers. How many places in your code know how a value is written in a header?",
        "Give that knowledge one function of a key and a value, and test it alone. It may escape every byte, so that all are equally wide and easy to cut into pieces.",
      ],
    },
    3: {
      hints: [
        "Choosing an encoding and writing a part are two jobs. Can `7bit` play the same role as the other two?",
        "Write a function from content to an encoding, and test it with examples: 76 and 77 characters, a lone line feed, and a text that is equally long in both encodings.",
      ],
    },
  },

  earlier: {
    2: [
      { find: "encodingFor: (content: Uint8Array) => Encoding", replace: "encoding: Encoding" },
      { find: "const encoding = this.encodingFor(content);", replace: "const { encoding } = this;" },
      {
        find: 'import { fittingEncoding } from "./fitting-encoding.js";',
        replace: 'import { base64 } from "./given/encodings.js";',
      },
      { find: "new MimeParts(fittingEncoding)", replace: "new MimeParts(base64)" },
    ],
    1: [
      { find: 'import { encodedParameter } from "./encoded-parameter.js";', replace: "" },
      { find: "/^[\\w .-]{1,60}$/.test(value) ? … encodedParameter(key, value);", replace: '` ${key}="${value}"`;' },
    ],
  },

  alternatives: [
    {
      name: "part-records",
      differs: "orders and folds its headers in another way, and makes other choices wherever the rules allow",
      shares: ["spec/composer.spec.ts", "spec/any-name.spec.ts", "spec/mails.ts", "spec/read-back.ts"],
    },
  ],

  naive: {
    differs: "writes the message from top to bottom in one function",
    earlier: {
      2: [
        { find: "{ base64, quotedPrintable }", replace: "{ base64 }" },
        { find: 'function bodyLines … "", inBase64]; }', replace: "" },
        {
          find: "...bodyLines(Buffer.from(mail.text))",
          replace: '"Content-Transfer-Encoding: base64", "", base64.encode(Buffer.from(mail.text))',
        },
        { find: "...bodyLines(content)", replace: '"Content-Transfer-Encoding: base64", "", base64.encode(content)' },
      ],
      1: [
        { find: 'function nameLines … pieces.join(";\\r\\n"); }', replace: "" },
        { find: 'nameLines("name", name)', replace: '` name="${name}"`' },
        { find: 'nameLines("filename", name)', replace: '` filename="${name}"`' },
      ],
    },
  },

  wrong: [
    {
      name: "one-function",
      dodges: "writes the whole message in one function, with examples at the edge only",
      refusedBy: "clean",
      from: "naive",
    },
    {
      name: "token-split",
      dodges: "takes the token in one function, and does all the rest in another",
      refusedBy: "clean",
      from: "naive",
      stages: [3],
    },
    {
      name: "no-property",
      dodges: "has a good design, but tests it with examples alone",
      refusedBy: "clean",
      edgeTests: true,
      stages: [1],
    },
    {
      name: "round-trip-only",
      dodges: "trusts the parser, and never looks at the lines",
      refusedBy: "catches",
      keeps: ["spec"],
      stages: [1],
    },
  ],

  excused: [
    {
      operator: "Regex",
      code: "/(?:%..){1,18}/g",
      becomes: "/(?:%..)/g",
      reason: "Where a name is cut is left open, so a piece may be one byte.",
    },
  ],

  design: {
    "no-mixed-third-parties": { thirdParties: ["src/given/tokens", "src/given/encodings"] },
    "too-many-decisions": { max: 5 },
    "use-in-a-test": {
      together: ["fast-check", "mailparser"],
      task: "Write a property that generates mails, and reads them back.",
    },
  },
  unitTests: true,
} satisfies OpenExercise;
