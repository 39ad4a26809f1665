import type { Exercise } from "@redbar/testkit/exercise";

export default {
  kind: "build",

  hints: [
    "A destination lives longer than a session. What does it still remember when the next one starts, and which session would show that?",
    "A full session overwrites whatever leaked, so dump an empty session after a full one. For frames and JSON, write a small reader in the spec and compare what it reads: the order of fields is open.",
    "Let one class gather the facts in an object. In `done` it swaps that object for an empty one, and only then hands it to a format: table, frames or file. Specify rules 1 to 3 with `describe.each` over the three destinations.",
  ],

  faults: [
    {
      story: "the heading was printed as soon as the table was created",
      rule: 1,
      hint: "What is on the screen while the first session is still talking?",
      edits: [
        { find: "screen: Screen) {}", replace: "screen: Screen) { screen.printLine(rowOf(HEADING)); }" },
        { find: "hasHeading = false", replace: "hasHeading = true" },
      ],
    },
    {
      story: "a session without a target was shown with the target of the one before",
      rule: 2,
      hint: "Every session in your spec tells every fact. What would an incomplete one show?",
      edits: [{ find: "this.facts = {};", replace: "this.facts = { target: facts.target };" }],
    },
    {
      story: "the owner was taken for the start of a session, and wiped the facts before it",
      rule: 2,
      hint: "Do all the sessions in your spec talk in the same order?",
      edits: [{ find: "this.facts.owner = owner;", replace: "this.facts = { owner };" }],
    },
    {
      story: "a session that could not be emitted leaked into the next",
      rule: 3,
      hint: "The connection fails once, and then works again. What is in the next frame?",
      edits: [
        { find: "this.facts = {}; this.format.emit(facts);", replace: "this.format.emit(facts); this.facts = {};" },
      ],
    },
    {
      story: "a failure to emit was swallowed",
      rule: 3,
      hint: "How does the caller learn that a session was not emitted?",
      edits: [{ find: "this.format.emit(facts);", replace: "try { this.format.emit(facts); } catch { return; }" }],
    },
    {
      story: "the heading was repeated above every row",
      rule: 4,
      hint: "What does a table of two sessions look like, from top to bottom?",
      edits: [{ find: "this.hasHeading = true;", replace: "" }],
    },
    {
      story: "a name that just fitted its column was cut",
      rule: 5,
      hint: "Try both sides of a column's edge.",
      edits: [{ find: "shown.length > width", replace: "shown.length >= width" }],
    },
    {
      story: "an escape sequence in a name reached the terminal",
      rule: 6,
      hint: "Line breaks are not the only characters that a terminal obeys.",
      edits: [{ find: "/\\p{Cc}/gu", replace: "/[\\r\\n]/g" }],
    },
    {
      story: "a field's length counted characters instead of bytes",
      rule: 7,
      hint: "For which texts are the two ways of measuring the same?",
      edits: [
        {
          find: "...withLength([...Buffer.from(text)], FIELD_LENGTH_BYTES)",
          replace: "text.length >> 8, text.length & 0xff, ...Buffer.from(text)",
        },
      ],
    },
    {
      story: "a quotation mark in a name broke the line of JSON",
      rule: 8,
      hint: "Which characters mean something in the file's format?",
      edits: [
        {
          find: "${JSON.stringify(facts)}",
          replace: '{${Object.entries(facts).map(([key, text]) => `"${key}":"${text}"`).join()}}',
        },
      ],
    },
    {
      story: "the first session after a restart overwrote the file",
      rule: 9,
      hint: "Is the file always new in your spec?",
      edits: [
        { find: "constructor(private readonly path", replace: 'private flag = "w"; constructor(private readonly path' },
        { find: "\\n`);", replace: '\\n`, { flag: this.flag }); this.flag = "a";' },
      ],
    },
  ],

  alternatives: [
    {
      name: "other-layout",
      differs: "puts the fields of a frame and the keys of a line in another order, with spaces",
    },
    {
      name: "other-edges",
      differs:
        "keeps the first of a fact told twice, shows an empty fact as missing, counts code points and tries the heading once",
      edits: [
        { find: "this.facts.owner = owner", replace: "this.facts.owner ??= owner" },
        { find: "this.facts.target = target", replace: "this.facts.target ??= target" },
        { find: "this.facts.expiryTime = time", replace: "this.facts.expiryTime ??= time" },
        {
          find: "if (!this.hasHeading) this.screen.printLine(rowOf(HEADING)); this.hasHeading = true;",
          replace: "if (!this.hasHeading) { this.hasHeading = true; this.screen.printLine(rowOf(HEADING)); }",
        },
        { find: 'text.replace(/\\p{Cc}/gu, "?")', replace: '[...(text || MISSING).replace(/\\p{Cc}/gu, "?")]' },
        { find: "shown.slice(0, width - 1)", replace: 'shown.slice(0, width - 1).join("")' },
        { find: "shown.padEnd(width)", replace: 'shown.join("") + " ".repeat(width - shown.length)' },
      ],
    },
  ],
} satisfies Exercise;
