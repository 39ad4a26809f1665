import type { Exercise } from "@redbar/testkit/exercise";

export default {
  kind: "refactor",

  hints: [
    "Take the `new` and the names out of the three old levels. What is left that tells them apart?",
    "Each class keeps one rule and gets the rest through its constructor: a `Moat` wraps any `Castle`, a `Siege` attacks any `Castle`, a `Game` plays any `Level`. The numbers and the names all end up in the root.",
    'The river is `new Siege("River", new Moat(new Keep(20)), screen)`, and an edition is a `new Game([…])` of such lines. It holds against 40 and falls to 41; the mountain holds against 120 and falls to 121. Play each edition with both armies of each pair.',
  ],

  faults: [
    {
      story: "a keep fell to an army of its own size",
      rule: 1,
      hint: "Who wins a tie?",
      edits: [{ find: "army > this.garrison", replace: "army >= this.garrison" }],
    },
    {
      story: "a moat rounded the army down",
      rule: 2,
      hint: "Can all your armies be halved evenly?",
      edits: [{ find: "army / 2", replace: "Math.floor(army / 2)" }],
    },
    {
      story: "a lost siege showed nothing",
      rule: 3,
      hint: "A siege has two endings. Is the screen checked in both?",
      edits: [{ find: "this.screen.show(`", replace: "if (taken) this.screen.show(`" }],
    },
    {
      story: "a cutscene counted as lost",
      rule: 4,
      hint: "The screen looks right. What does the level answer?",
      edits: [
        { find: 'this.screen.show(this.text); return "won";', replace: 'this.screen.show(this.text); return "lost";' },
      ],
    },
    {
      story: "the army lost a soldier at each level",
      rule: 5,
      hint: "It checks that the levels are played. Does anything check with what?",
      edits: [{ find: "level.play(army)", replace: "level.play(army--)" }],
    },
    {
      story: "the game continued after a defeat",
      rule: 6,
      hint: "Is there a level after the one that is lost?",
      edits: [
        {
          find: 'for (const level of this.levels) { if (level.play(army) === "lost") return "lost"; } return "won";',
          replace: 'return this.levels.map((level) => level.play(army)).includes("lost") ? "lost" : "won";',
        },
      ],
    },
    {
      story: "the mountain had only one moat",
      rule: 7,
      hint: "Every class can be right while the root is wrong. Which is the largest army that should fail?",
      edits: [{ find: "new Moat(new Moat(new Keep(30)))", replace: "new Moat(new Keep(30))" }],
    },
    {
      story: "the demo started as hard as the full game",
      rule: 8,
      hint: "Which armies can tell the two editions apart at the first castle?",
      edits: [{ find: "new Keep(5)", replace: "new Keep(10)" }],
    },
    {
      story: "the demo gave away the last level",
      rule: 8,
      hint: "Does a test read everything that a winner of the demo sees?",
      edits: [
        {
          find: 'new Cutscene("Buy',
          replace: 'new Siege("Mountain", new Moat(new Moat(new Keep(30))), screen), new Cutscene("Buy',
        },
      ],
    },
  ],

  alternatives: [
    {
      name: "asks-twice",
      differs: "asks a castle twice, and refuses a negative army and a game with no levels",
      edits: [
        {
          find: "return this.behind.fallsTo(army / 2);",
          replace: "return this.behind.fallsTo(army / 2) && this.behind.fallsTo(army / 2);",
        },
        {
          find: "return army > this.garrison;",
          replace: 'if (army < 0) throw new RangeError("Not an army"); return army > this.garrison;',
        },
      ],
    },
  ],

  design: {
    "no-peer-creation": true,
    "only-compose": { functions: ["fullEdition", "demoEdition"], allowBranches: true },
    "specify-alone": { types: ["Moat", "Siege", "Game"] },
  },

  wrong: [
    {
      name: "old-level",
      dodges: "puts an old level, which creates its own castle, into the full edition",
      refusedBy: "clean",
      keeps: ["src/old"],
      edits: [
        {
          file: "src/composition-root.ts",
          find: `new Siege("Meadow", new Keep(10), screen)`,
          replace: "new MeadowLevel(screen)",
        },
        {
          file: "src/composition-root.ts",
          find: "import { Moat }",
          replace: `import { MeadowLevel } from "./old/levels.js"; import { Moat }`,
        },
      ],
    },
    {
      name: "castle-in-the-root",
      dodges: "writes a castle's rule into the edition, as an object literal",
      refusedBy: "clean",
      edits: [{ find: "new Keep(5)", replace: "{ fallsTo: (army) => army > 5 }" }],
    },
  ],
} satisfies Exercise;
