import type { OpenExercise } from "@redbar/testkit/exercise";

export default {
  kind: "design",

  hints: [
    "One line needs three things: somebody reads it, somebody chooses the work, and somebody does it. Which of them must know about spaces? Which must know about the warehouse?",
    "Write the first unit test for the code that gets the line, as if something could turn a line into a piece of work that is ready to run. That code then names no command at all.",
    "Let one part turn text into plain data: a verb, an item and perhaps an amount. Let a factory choose and create the work for that data, and hand it the stock. Test the factory by running what it creates. `connect` only plugs them together.",
  ],

  stages: {
    2: {
      hints: [
        "A trial runs the same command as ever. What is different about the things that the command is given?",
        "Let the code that creates a command give it a stock that answers questions and drops changes. Or let commands only say what should change, and apply that in one place.",
      ],
    },
    3: {
      hints: [
        "Which of your code knows about words and spaces? Only that needs a twin.",
        "Let both syntaxes produce the same thing, so that all behind them is shared. Choose one once, in `connect`.",
      ],
    },
  },

  earlier: {
    1: [
      { find: 'import { SetLevel } from "./commands/set-level.js";', replace: "", file: "src/stock-commands.ts" },
      { find: 'if (verb === "empty") … 0);', replace: "" },
      { find: 'if (verb === "set") … amount);', replace: "" },
    ],
  },

  alternatives: [
    {
      name: "data-and-functions",
      differs: "parses a line into plain data, and works out the answer in a pure function",
      shares: ["spec/terminal.spec.ts", "spec/scanner.spec.ts"],
      earlier: {
        2: [
          { find: 'import { parseCodes } from "./codes.js";', replace: "", file: "src/index.ts" },
          { find: "const parsers = … };", replace: "" },
          { find: ', syntax = "words"', replace: "" },
          { find: 'syntax?: "words" | "codes";', replace: "" },
          { find: "parsers[syntax]", replace: "parseWords" },
        ],
        1: [
          { find: '| { verb: "empty"; item: string }', replace: "" },
          { find: 'case "empty": … - level);', replace: "" },
          { find: ' | "set"', replace: "" },
          { find: ' || verb === "set"', replace: "" },
          { find: 'if (line.startsWith("try ")) … isTrial: true };', replace: "" },
          { find: 'if (verb === "empty" … item };', replace: "" },
          { find: "isTrial?: boolean;", replace: "" },
          { find: "{ command, isTrial }", replace: "{ command }" },
          { find: " && !isTrial", replace: "" },
        ],
      },
    },
  ],

  naive: { differs: "reads each line and carries it out in one `switch`" },

  wrong: [
    {
      name: "one-function",
      dodges: "reads each line and carries it out in one function, with tests at the edge only",
      refusedBy: "clean",
      from: "naive",
    },
    {
      name: "flag-in-each-command",
      dodges: "tells each command whether it is a trial",
      refusedBy: "clean",
      from: "naive",
      stages: [3],
    },
    {
      name: "token-helpers",
      dodges: "moves the text methods to helpers, and keeps the one `switch` that checks, chooses and acts",
      refusedBy: "clean",
      from: "naive",
      stages: [1],
      edits: [
        {
          find: "const amountForm = /^[1-9]\\d{0,3}$/;",
          replace:
            'const isAmount = (text: string) => /^[1-9]\\d{0,3}$/.test(text);\nconst wordsIn = (line: string) => line.split(" ");',
        },
        { find: 'const words = line.split(" ");', replace: "const words = wordsIn(line);" },
        {
          find: 'case "add": if (words.length !== 3 || !amountForm.test(first)',
          replace: 'case "add": if (words.length !== 3 || !isAmount(first)',
        },
        { find: "!amountForm.test(first)", replace: "!isAmount(first)" },
      ],
    },
    {
      name: "edge-tests",
      dodges: "has a factory, but tests it only through the edge",
      refusedBy: "clean",
      edgeTests: true,
      stages: [1],
    },
  ],

  design: { "no-text-handling-in-adapter": true, "too-many-decisions": { max: 6 }, "no-scattered-flag": true },
  unitTests: true,
} satisfies OpenExercise;
