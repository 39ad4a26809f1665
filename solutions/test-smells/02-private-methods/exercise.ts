import type { Exercise } from "@redbar/testkit/exercise";

export default {
  kind: "refactor",

  hints: [
    "Which fields does the private method use, and which does the rest of the class use? What would you call an object that had only the first kind?",
    "Move `wash` into `StandardProgram` as it is, where it is public. The tests that called the private method become plain calls, and the spy on `wash` becomes a `mock<WashingProgram>`. The dishwasher's spec then needs no tub, and the programs' spec no capacity.",
    "Both programs need fill, spray and drain with a `finally`, so write that once, as a function that takes the tub, a temperature and the minutes. Load several dishes that weigh exactly the capacity, and one gram less. To see whether dishes stayed in, start again. Put the special dish among ordinary ones.",
  ],

  faults: [
    {
      story: "the program was run for each dish on its own",
      rule: 1,
      hint: "How many dishes are in your loads?",
      edits: [
        {
          find: "this.program.wash(this.dishes);",
          replace: "for (const dish of this.dishes) this.program.wash([dish]);",
        },
      ],
    },
    {
      story: "a load of exactly the capacity was washed",
      rule: 2,
      hint: "Have you tested a load that is exactly at the limit?",
      edits: [{ find: "< this.capacityGrams", replace: "<= this.capacityGrams" }],
    },
    {
      story: "only the last dish was weighed",
      rule: 2,
      hint: "Is your overload ever made of dishes that are each light enough?",
      edits: [{ find: "total + dish.grams", replace: "dish.grams" }],
    },
    {
      story: "an overload made the dishwasher forget its dishes",
      rule: 2,
      hint: "What does a second start do after an overload?",
      edits: [{ find: "this.panel.showOverload();", replace: "this.panel.showOverload(); this.dishes = [];" }],
    },
    {
      story: "clean dishes were washed again at the next start",
      rule: 3,
      hint: "You can't look at the rack. Which public method shows what is in it?",
      edits: [{ find: "this.dishes = []; } else", replace: "} else" }],
    },
    {
      story: "dishes counted as washed although the program had failed",
      rule: 4,
      hint: "A mocked program can fail on demand. What happens next?",
      edits: [
        {
          find: "this.program.wash(this.dishes); this.dishes = [];",
          replace: "const dishes = this.dishes; this.dishes = []; this.program.wash(dishes);",
        },
      ],
    },
    {
      story: "the tub sprayed before it was filled",
      rule: 5,
      hint: "It checks what the tub is told. Does anything check when?",
      edits: [{ find: "tub.fill(celsius); tub.spray(minutes);", replace: "tub.spray(minutes); tub.fill(celsius);" }],
    },
    {
      story: "a glass among plates was washed hot",
      rule: 6,
      hint: "Is your fragile dish ever washed with other dishes?",
      edits: [{ find: "dishes.some((dish) => dish.isFragile)", replace: "dishes.every((dish) => dish.isFragile)" }],
    },
    {
      story: "each greasy dish got a prewash of its own",
      rule: 7,
      hint: "What if two dishes are greasy?",
      edits: [
        { find: "if (dishes.some((dish) => dish.isGreasy))", replace: "for (const dish of dishes) if (dish.isGreasy)" },
      ],
    },
    {
      story: "a fill that failed half-way left water in the tub",
      rule: 8,
      hint: "Two commands of a phase can fail.",
      edits: [
        { find: "tub.fill(celsius);", replace: "" },
        { find: "try {", replace: "tub.fill(celsius); try {" },
      ],
    },
    {
      story: "the quick program took an hour for thirty cups",
      rule: 9,
      hint: "The time grows with the dishes. For ever?",
      edits: [
        {
          find: "Math.min(dishes.length * MINUTES_PER_DISH, MOST_MINUTES)",
          replace: "dishes.length * MINUTES_PER_DISH",
        },
      ],
    },
  ],

  alternatives: [
    {
      name: "running-total",
      differs:
        "weighs dishes as they are loaded, hands over copies, treats a wash of no dishes differently, and ignores a drain that fails",
      edits: [
        {
          find: "if (dishes.some((dish) => dish.isGreasy))",
          replace: "if (dishes.length === 0) return; if (dishes.some((dish) => dish.isGreasy))",
        },
        { find: "dishes.length * MINUTES_PER_DISH", replace: "Math.max(dishes.length, 1) * MINUTES_PER_DISH" },
        { find: "tub.drain();", replace: "try { tub.drain(); } catch { /* The next phase drains again. */ }" },
      ],
    },
  ],

  design: {
    "no-peer-creation": { peers: ["AllInOneDishwasher", "Dishwasher", "WashingProgram"] },
    "no-repeated-script": true,
  },
  smells: ["no-private-access", "mock-only-peers"],

  wrong: [
    {
      name: "tests-a-private-method",
      dodges: "splits the class, and still tests a private method",
      refusedBy: "clean",
    },
    {
      name: "copied-phase",
      dodges: "copies the steps of a phase into the quick program",
      refusedBy: "clean",
      edits: [
        {
          file: "src/quick-program.ts",
          find: "runPhase(this.tub, { celsius: CELSIUS, minutes });",
          replace: "try { this.tub.fill(CELSIUS); this.tub.spray(minutes); } finally { this.tub.drain(); }",
        },
      ],
    },
  ],
} satisfies Exercise;
