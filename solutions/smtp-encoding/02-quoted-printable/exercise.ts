import type { Exercise } from "@redbar/testkit/exercise";

const anyWrapping = "Soft breaks may fall anywhere between escapes, so shorter lines are as right as full ones.";
const lineIsFull = "current.length + piece.length >= LONGEST_LINE";

export default {
  kind: "build",

  hints: [
    "A decoder accepts a lot: it reads lines of any length, and lower-case escapes. Which rules can a round trip never prove?",
    'Rules 3 to 6 are each one regular expression that the output must or must not match. Run them all on the same texts, and make some that reach the end of a line: `"a".repeat(n) + piece` for each `n` from 70 to 77 and each awkward piece, with and without more text after it.',
    "Split the text at its line breaks first. In each line, escape what needs it, a trailing space or tab included. Then add escapes and characters one at a time, and write a soft break when the next would go past column 75.",
  ],

  faults: [
    {
      story: "a long line was wrapped with a hard break instead of a soft one",
      rule: 1,
      hint: "The lines are short enough. Does a long text still come back the same?",
      edits: [{ find: "current + SOFT_BREAK", replace: "current + HARD_BREAK" }],
    },
    {
      story: "an emoji was encoded as two halves, and lost",
      rule: 1,
      hint: "Some characters take two places in a JavaScript string.",
      edits: [{ find: "$/gu", replace: "$/g" }],
    },
    {
      story: "a bare LF went out as it came in",
      rule: 2,
      hint: "Not every text ends its lines as mail does.",
      edits: [
        { find: ".split(/\\r?\\n/)", replace: ".split(/(\\r?\\n)/)" },
        { find: ".map((line) => wrapped(", replace: ".map((line, index) => index % 2 ? line : wrapped(" },
        { find: ".join(HARD_BREAK)", replace: '.join("")' },
      ],
    },
    {
      story: "line breaks were escaped as `=0D=0A`",
      rule: 2,
      hint: "A round trip can't tell how a line break was written.",
      edits: [{ find: ".split(/\\r?\\n/)", replace: '.replace(/\\r?\\n/g, "\\r\\n").split(/$^/)' }],
    },
    {
      story: "the column was not reset at a newline, so a soft break could land between its CR and LF",
      rule: 2,
      hint: "What if a line of the text ends just where a line of the output is full?",
      edits: [
        { find: "return text .split", replace: "return wrapped(text.split" },
        { find: "wrapped(line.replace(NEEDS_ESCAPE, escaped))", replace: "line.replace(NEEDS_ESCAPE, escaped)" },
        { find: ".join(HARD_BREAK)", replace: ".join(HARD_BREAK))" },
        { find: "/=..|./g", replace: "/=..|./gs" },
      ],
    },
    {
      story: "the control character DEL went out unescaped",
      rule: 3,
      hint: "ASCII has only 128 characters. Why not try them all?",
      edits: [{ find: ">-~]", replace: ">-\\x7f]" }],
    },
    {
      story: "a soft break split an escape",
      rule: 4,
      hint: "A lenient decoder joins the lines first. Look at the output itself, with an escape near column 76.",
      edits: [{ find: "/=..|./g", replace: "/./g" }],
    },
    {
      story: "escapes were written in lower case",
      rule: 4,
      hint: "What does a decoder accept that the rules do not?",
      edits: [{ find: ".toUpperCase()", replace: "" }],
    },
    {
      story: "an `=` in the text went out as itself",
      rule: 4,
      hint: "One printable character has a meaning of its own.",
      edits: [{ find: " -<>-~]", replace: " -~]" }],
    },
    {
      story: "a line had 77 characters, since the `=` of its soft break was not counted",
      rule: 5,
      hint: "How long is the longest line, with everything on it?",
      edits: [{ find: ">= LONGEST_LINE", replace: "> LONGEST_LINE" }],
    },
    {
      story: "a trailing space was left unencoded",
      rule: 6,
      hint: "What do the lines of your texts end in?",
      edits: [{ find: "|[\\t ]$", replace: "|\\t$" }],
    },
    {
      story: "a trailing tab was left unencoded",
      rule: 6,
      hint: "There is more than one kind of white space.",
      edits: [{ find: "|[\\t ]$", replace: "| $" }],
    },
    {
      story: "the encoding had a name that mail programs don't know",
      rule: 7,
      hint: "`encode` is not all of the role.",
      edits: [{ find: '"quoted-printable"', replace: '"quoted_printable"' }],
    },
  ],

  alternatives: [
    { name: "escape-everything", differs: "escapes every byte, and wraps at 60 characters" },
    { name: "full-lines", differs: "fills a last line to 76, and protects trailing white space with a soft break" },
  ],

  excused: [
    { operator: "ConditionalExpression", code: lineIsFull, becomes: "true", reason: anyWrapping },
    { operator: "EqualityOperator", code: lineIsFull, becomes: "current.length + piece.length <", reason: anyWrapping },
    {
      operator: "Regex",
      code: "/[^\\t -<>-~]|[\\t ]$/gu",
      becomes: "/[^\\t -<>-~]|[\\t ]/gu",
      reason: "A space or a tab may be escaped even where it need not be.",
    },
  ],
  design: {
    "use-in-a-test": { together: ["fast-check"], task: "State each rule as a property that holds for all texts." },
  },
} satisfies Exercise;
