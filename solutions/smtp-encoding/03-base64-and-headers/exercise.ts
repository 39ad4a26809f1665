import type { Exercise } from "@redbar/testkit/exercise";

const beforeEncoding = "export function subjectHeader(subject: string): string {";

export default {
  kind: "build",

  hints: [
    "Your first subject fits in one word, and its characters are all three bytes long. Which texts put a cut in the middle of a character, whatever the size of a word?",
    'Try runs of two-, three- and four-byte characters after none to three letters: `"a".repeat(shift) + "😀".repeat(70)`. Decode each word alone with `textOf`, since a reader joins neighbours first. Add subjects that are pure ASCII and still dangerous: a line break, a space at the end, `=?UTF-8?B?eA==?=`.',
    "For a body, encode everything and then cut the Base64. For a subject, cut the text and then encode each piece: walk it with `for…of`, and start a new piece when `Buffer.byteLength` would pass 39. Encoding every subject, plain or not, saves you all the special cases but the empty one.",
  ],

  faults: [
    {
      story: "the last bytes of a body were lost when they did not fill a group of three",
      rule: 1,
      hint: "What is left over when the lengths of your texts are divided by three?",
      edits: [
        { find: 'bytes.toString("base64")', replace: 'bytes.toString("base64", 0, bytes.length - (bytes.length % 3))' },
      ],
    },
    {
      story: "a bare LF went into the body as it was",
      rule: 1,
      hint: "Not every text ends its lines as mail does.",
      edits: [{ find: "text.replace(/\\r?\\n/g, CRLF)", replace: "text" }],
    },
    {
      story: "a body had no padding",
      rule: 2,
      hint: "Node's decoder accepts more than the rules do. Look at the output itself.",
      edits: [{ find: 'bytes.toString("base64")', replace: 'bytes.toString("base64").replaceAll("=", "")' }],
    },
    {
      story: "the lines of a body had 80 columns",
      rule: 3,
      hint: "How long is the longest text in your spec?",
      edits: [{ find: "{76}", replace: "{80}" }],
    },
    {
      story: "a subject that looked like an encoded word was sent as it was, and so was decoded",
      rule: 4,
      hint: "Can a subject be plain ASCII and still need encoding?",
      edits: [
        {
          find: beforeEncoding,
          replace: beforeEncoding + " if (/^[!-~]{1,60}$/.test(subject)) return `Subject: ${subject}`;",
        },
      ],
    },
    {
      story: "the spaces at the ends of a plain subject were lost",
      rule: 4,
      hint: "What does a reader do to a header before it decodes it?",
      edits: [
        {
          find: beforeEncoding,
          replace: beforeEncoding + " if (/^[A-Za-z ]{1,60}$/.test(subject)) return `Subject: ${subject}`;",
        },
      ],
    },
    {
      story: "a line break in an ASCII subject started a header of its own",
      rule: 5,
      hint: "Customers write subjects. What is the worst that one could type?",
      edits: [
        {
          find: beforeEncoding,
          replace:
            beforeEncoding +
            " if (/^[\\0-~]{1,60}$/.test(subject) && !/=\\?|^[\\t ]|[\\t ]$/.test(subject)) return `Subject: ${subject}`;",
        },
      ],
    },
    {
      story: "an empty subject became an empty encoded word",
      rule: 6,
      hint: "What is the shortest subject, and what stands in its header?",
      edits: [{ find: "if (piece) yield piece;", replace: "yield piece;" }],
    },
    {
      story: "each word was within 75 characters, but `Subject:` made the first line too long",
      rule: 7,
      hint: "There are two limits, and the first line has more on it than a word.",
      edits: [{ find: "BYTES_IN_A_WORD = 39", replace: "BYTES_IN_A_WORD = 45" }],
    },
    {
      story: "a very long plain subject went out on one line",
      rule: 7,
      hint: "A line with no encoded word has a limit too. Does any subject of yours reach it?",
      edits: [
        {
          find: beforeEncoding,
          replace:
            beforeEncoding +
            ' if (/^[!-~]([ -~]*[!-~])?$/.test(subject) && !subject.includes("=?")) return `Subject: ${subject}`;',
        },
      ],
    },
    {
      story: "the size of a word was counted in characters instead of bytes",
      rule: 7,
      hint: "Is your long subject in Japanese too?",
      edits: [{ find: "Buffer.byteLength(piece + character)", replace: "(piece + character).length" }],
    },
    {
      story: "a character's bytes were split between two words",
      rule: 8,
      hint: "A lenient reader joins the words first. What would a strict one see?",
      edits: [
        {
          find: "cutBetweenCharacters(subject)",
          replace: 'cutBetweenCharacters(Buffer.from(subject).toString("latin1"))',
        },
        { find: "Buffer.byteLength(piece + character)", replace: "(piece + character).length" },
        { find: 'Buffer.from(text).toString("base64")', replace: 'Buffer.from(text, "latin1").toString("base64")' },
      ],
    },
    {
      story: "the two halves of an emoji went to different words",
      rule: 8,
      hint: "Some characters take two places in a JavaScript string. Does one of them ever meet a cut?",
      edits: [{ find: "const character of text", replace: 'const character of text.split("")' }],
    },
  ],

  alternatives: [
    {
      name: "readable-subjects",
      differs:
        "leaves a plain subject as it is, uses `q` words for others, and ends each 64 characters of a body in CRLF",
    },
  ],

  excused: [
    {
      operator: "Regex",
      code: "/.{76}/g",
      becomes: "/./g",
      reason: "The lines of a body may have any length up to 76.",
    },
    {
      operator: "EqualityOperator",
      code: "Buffer.byteLength(piece + character) >",
      becomes: "Buffer.byteLength(piece + character) >=",
      reason: "A subject may be cut between any two characters, so a word may be shorter than it could be.",
    },
  ],
} satisfies Exercise;
