import type { Exercise } from "@redbar/testkit/exercise";

const sameKeys = "this.key() === other.key()";

export default {
  kind: "build",

  hints: [
    "Two random ids differ in every way at once. Which ids are as close as they can be and still differ, and which are as far apart as they can be and still equal?",
    "Give `expectValueLaws` three spellings of one id in `equal`, almost equal ids in `different` (a prefix, a missing space, an accent, a leading zero), and `key: (id) => id.key()`. Then try `equals` on things that are not ids at all.",
    'Validate and trim in `parse`. Let `key` fold the case, and `equals` be `other instanceof TrainId` and equal keys. For rule 8, write `assertType(() => new TrainId("x"))` under a `// @ts-expect-error`.',
  ],

  design: { "no-mutable-value": true },

  faults: [
    {
      story: "`null` crashed with an error of JavaScript's own",
      rule: 1,
      hint: "There are two ways to be missing, and more than one `TypeError`.",
      edits: [
        { find: "text === null || text === undefined", replace: "text === undefined" },
        { find: "text.trim()", replace: "text!.trim()" },
      ],
    },
    {
      story: "an empty id was reported as missing",
      rule: 2,
      hint: "It checks that something is thrown. Does it check what?",
      edits: [{ find: "text === null || text === undefined", replace: "!text" }],
    },
    {
      story: "an id of nothing but spaces was accepted",
      rule: 2,
      hint: "Empty is not the only way to be blank.",
      edits: [{ find: 'trimmed === ""', replace: 'text === ""' }],
    },
    {
      story: "an id was shown in capitals",
      rule: 3,
      hint: "Case does not matter to equality. Does it matter to a reader?",
      edits: [{ find: "new TrainId(trimmed)", replace: "new TrainId(trimmed.toUpperCase())" }],
    },
    {
      story: "equality went one way only: `IC 351` equalled `IC 35`",
      rule: 4,
      hint: "How close are your different ids to each other?",
      edits: [{ find: sameKeys, replace: "this.key().startsWith(other.key())" }],
    },
    {
      story: "accents were ignored along with the letter case",
      rule: 4,
      hint: "Rule 4 names three differences that count. Has your spec seen each?",
      edits: [{ find: sameKeys, replace: 'this.text.localeCompare(other.text, "en", { sensitivity: "base" }) === 0' }],
    },
    {
      story: "spaces inside an id were ignored",
      rule: 4,
      hint: "Which white space matters, and which does not?",
      edits: [{ find: "this.text.toUpperCase()", replace: 'this.text.replaceAll(" ", "").toUpperCase()' }],
    },
    {
      story: "an id equalled its own text",
      rule: 5,
      hint: "`equals` takes anything. What have you given it?",
      edits: [
        { find: `other instanceof TrainId && ${sameKeys}`, replace: "this.key() === String(other).toUpperCase()" },
      ],
    },
    {
      story: "an id equalled any other value that had the same key",
      rule: 5,
      hint: "A product name has a `key` method too.",
      edits: [
        {
          find: `other instanceof TrainId && ${sameKeys}`,
          replace: "this.key() === (other as TrainId | null)?.key?.()",
        },
      ],
    },
    {
      story: "equal ids had different keys",
      rule: 6,
      hint: "Two methods say when ids are the same. Do they agree?",
      edits: [
        { find: "return this.text.toUpperCase();", replace: "return this.text;" },
        { find: sameKeys, replace: "this.key().toUpperCase() === other.key().toUpperCase()" },
      ],
    },
    {
      story: "JSON got the key instead of the id as it was written",
      rule: 7,
      hint: "Could your example tell the text from the key?",
      edits: [{ find: "return this.toString();", replace: "return this.key();" }],
    },
    {
      story: "the constructor was public, so an id could skip the checks",
      rule: 8,
      hint: "No test that runs can see this one. What should the compiler refuse?",
      typesOnly: true,
      edits: [{ find: "private constructor", replace: "constructor" }],
    },
  ],

  alternatives: [{ name: "interned", differs: "gives one object for the same text, and has keys of another form" }],

  excused: [
    {
      operator: "MethodExpression",
      code: "this.text.toUpperCase()",
      reason: "What a key looks like is open: lower case ignores letter case as well as upper case does.",
    },
  ],
} satisfies Exercise;
