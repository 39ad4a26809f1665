import type { Exercise } from "@redbar/testkit/exercise";

export default {
  kind: "build",

  hints: [
    "Take each number in the rules. What happens just below it, at it, and just above it? And which two rules can apply to the same item?",
    "List the limits first: 0, 100, 500, 2,000 and 5,000 grams, each from both sides. Then list the pairs: heavy and abroad, tracked and abroad, and all three together. Start with the item that needs the least new code.",
    "Write `anItem({ … })` with defaults, so that a test names only what matters. In the code, add two prices: one for the weight, with `Math.ceil(grams / 500)`, which is doubled abroad, and one for tracking, which is not.",
  ],

  faults: [
    {
      story: "a letter of exactly 100 grams was no longer light",
      rule: 1,
      hint: "Your list has a light letter. Does it have the heaviest one?",
      edits: [{ find: "grams <= LETTER.grams", replace: "grams < LETTER.grams" }],
    },
    {
      story: "exactly 500 grams counted as two half kilos",
      rule: 2,
      hint: "Is there an item that just fills its half kilo?",
      edits: [{ find: "Math.ceil(grams / STEP.grams)", replace: "(Math.floor(grams / STEP.grams) + 1)" }],
    },
    {
      story: "the first 100 grams were left out of the half kilos",
      rule: 2,
      hint: "Is there an item that is only just over a half kilo?",
      edits: [{ find: "Math.ceil(grams / STEP.grams)", replace: "Math.ceil((grams - LETTER.grams) / STEP.grams)" }],
    },
    {
      story: "an item that weighed nothing was sent for 120",
      rule: 3,
      hint: "The story only speaks of what is too heavy. A range has two ends.",
      edits: [{ find: "item.grams <= 0", replace: "item.grams < 0" }],
    },
    {
      story: "only light letters cost double abroad",
      rule: 4,
      hint: "There are two ways to price a weight. Do both go abroad in your spec?",
      edits: [{ find: "return isAbroad ?", replace: "return isAbroad && grams <= LETTER.grams ?" }],
    },
    {
      story: "tracking was doubled abroad",
      rule: 5,
      hint: "Each rule has a test. Do any two rules meet in one?",
      edits: [{ find: "? TRACKING.cents : 0", replace: "? TRACKING.cents * (isAbroad ? 2 : 1) : 0" }],
    },
    {
      story: "heavy items were tracked abroad for free",
      rule: 6,
      hint: 'A rule with "but not" in it is two items on the list.',
      edits: [{ find: "&& !isAbroad", replace: "" }],
    },
    {
      story: "a heavy item got 250 off even when it was not tracked",
      rule: 2,
      hint: "You know what a heavy item costs with tracking. And without?",
      edits: [
        {
          find: "return isTracked && !isFree ? TRACKING.cents : 0;",
          replace: "return (isTracked ? TRACKING.cents : 0) - (isFree ? TRACKING.cents : 0);",
        },
      ],
    },
  ],

  alternatives: [
    {
      name: "rounding",
      differs: "rounds a weight to whole grams first, and words its error differently",
      edits: [
        {
          find: "if (item.grams <= 0",
          replace: "item = { ...item, grams: Math.round(item.grams) }; if (item.grams <= 0",
        },
        { find: "`Can't post ${item.grams} grams`", replace: '"The weight is out of range"' },
      ],
    },
  ],

  excused: [
    { operator: "StringLiteral", code: "`Can't post", reason: "The brief leaves the message of the error open." },
  ],

  design: { "use-examples": true },

  wrong: [
    {
      name: "the-formula-twice",
      dodges: "calculates the expected price as the code does",
      refusedBy: "clean",
      edits: [
        {
          find: "expect(postageFor(anItem({ grams }))).toBe(cents);",
          replace:
            "expect(postageFor(anItem({ grams }))).toBe(grams <= 100 ? 120 : grams <= 500 ? 200 : Math.ceil(grams / 500) * 200);",
        },
      ],
    },
    {
      name: "one-test-a-rule",
      dodges: "never lets two rules meet in one test",
      refusedBy: "catches",
      edits: [
        { find: "priceOfTracking({ grams: 2001, isAbroad: true })", replace: "priceOfTracking({ grams: 1999 })" },
      ],
    },
    {
      name: "unfinished-list",
      dodges: "leaves an item on the list",
      refusedBy: "passes",
      edits: [
        { find: 'it("should take exactly', replace: 'it.todo("should price a parcel"); it("should take exactly' },
      ],
    },
  ],
} satisfies Exercise;
