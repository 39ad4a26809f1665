import type { Exercise } from "@redbar/testkit/exercise";

export default {
  kind: "refactor",

  hints: [
    "Mark each line of `src/old/` that knows something about names rather than about prices or baskets. What would it ask a `ProductName` instead?",
    "Build `ProductName` first, and check `equals` and `key` together with `expectValueLaws`. In the specs of the basket and the price list use real names, and look a product up with a new name in another letter case, never with the object that you put in.",
    "Tidy and validate in `of`, and nowhere else. Let `key` fold the case and `equals` compare keys. A `Map` compares objects by identity, so give it `name.key()`. Rule 10 is then one `replace` in `of`.",
  ],

  design: { "no-string-as-value": { types: ["ProductName"] }, "no-mutable-value": true },

  faults: [
    {
      story: "a name of nothing but spaces was accepted",
      rule: 1,
      hint: "Empty is not the only way to be blank.",
      edits: [{ find: 'if (tidied === "")', replace: 'if (text === "")' }],
    },
    {
      story: "a name lost its capital letters",
      rule: 2,
      hint: "Case does not matter to equality. Does it matter to a reader?",
      edits: [{ find: "return this.text; }", replace: "return this.key(); }" }],
    },
    {
      story: "case was ignored only from A to Z",
      rule: 3,
      hint: "Are all your products English?",
      edits: [
        { find: "this.text.toLowerCase()", replace: "this.text.replace(/[A-Z]/g, (each) => each.toLowerCase())" },
      ],
    },
    {
      story: "equal names had different keys",
      rule: 4,
      hint: "Two methods say when names are the same. Do they agree?",
      edits: [
        { find: "return this.text.toLowerCase();", replace: "return this.text;" },
        { find: "this.key() === other.key()", replace: "this.key().toLowerCase() === other.key().toLowerCase()" },
      ],
    },
    {
      story: "only the first two names were combined",
      rule: 5,
      hint: "How many names does `combinedOf` take?",
      edits: [{ find: "names.join(", replace: "names.slice(0, 2).join(" }],
    },
    {
      story: "making a bundle renamed the product itself",
      rule: 5,
      hint: "You check what comes out. What about what went in?",
      edits: [
        { find: "private readonly text", replace: "private text" },
        {
          find: "return ProductName.of(`${this} (with ${extra})`);",
          replace: "this.text += ` (with ${extra})`; return this;",
        },
      ],
    },
    {
      story: "a name that just fitted its label was cut",
      rule: 6,
      hint: "Try both sides of the label's edge.",
      edits: [{ find: "length > width", replace: "length >= width" }],
    },
    {
      story: "the price list was keyed on the objects, so an equal name found nothing",
      rule: 7,
      hint: "Do you look a price up with the very object that you set it with?",
      edits: [
        { find: "Map<string, number>", replace: "Map<ProductName, number>" },
        { find: "set(name.key(),", replace: "set(name," },
        { find: "get(name.key())", replace: "get(name)" },
      ],
    },
    {
      story: "a free product had no price",
      rule: 7,
      hint: "Which price does JavaScript treat as false?",
      edits: [{ find: "get(name.key())", replace: "get(name.key()) || undefined" }],
    },
    {
      story: "the receipt showed the latest spelling instead of the first",
      rule: 8,
      hint: "Equal names can still read differently.",
      edits: [
        {
          find: "if (line) line.count += 1;",
          replace: "if (line) Object.assign(line, { name, count: line.count + 1 });",
        },
      ],
    },
    {
      story: "`remove` did not ignore letter case, as in the old code",
      rule: 9,
      hint: "Each place that compares two names needs its own test.",
      edits: [{ find: "!each.name.equals(name)", replace: "each.name.toString() !== name.toString()" }],
    },
    {
      story: "only the first run of white space was tidied",
      rule: 10,
      hint: "How many words does your untidy name have?",
      edits: [{ find: "/\\s+/g", replace: "/\\s+/" }],
    },
  ],

  alternatives: [{ name: "list-of-words", differs: "keeps a list of words, and has keys of another form" }],

  excused: [
    {
      operator: "CallRepeat",
      code: "this.prices.set(",
      reason: "A price that is set twice is still the price that was last set.",
    },
    {
      operator: "MethodExpression",
      code: "this.text.toLowerCase()",
      reason: "What a key looks like is open: upper case ignores letter case as well as lower case does.",
    },
  ],

  wrong: [
    {
      name: "compares-the-text",
      dodges: "has the basket compare names by their text",
      refusedBy: "clean",
      edits: [
        {
          file: "src/basket.ts",
          find: "this.lines.find((each) => each.name.equals(name))",
          replace: "this.lines.find((each) => String(each.name).toLowerCase() === String(name).toLowerCase())",
        },
      ],
    },
    {
      name: "shared-fold",
      dodges: "folds case in a helper that the price list calls for itself",
      refusedBy: "clean",
      edits: [
        {
          file: "src/price-list.ts",
          find: "this.prices.set(name.key(), cents);",
          replace: "this.prices.set(fold(name.toString()), cents);",
        },
        {
          file: "src/price-list.ts",
          find: "export class PriceList",
          replace: "const fold = (text: string): string => text.toLowerCase(); export class PriceList",
        },
      ],
    },
  ],
} satisfies Exercise;
