import type { OpenExercise } from "@redbar/testkit/exercise";

export default {
  kind: "design",

  hints: [
    "Tell the story of a return in the library's words, with no keys, JSON or envelopes. What does the desk ask, and what does it tell others to do?",
    "Write the first unit test as if the helpers that you wish for existed: one that finds and closes loans, and one that wants to hear of a return. Each wish is a role. Declare it beside the code that needs it.",
    "You need three kinds of code. One decides whether a loan can be closed. One works out the fee and tells others to charge and to notify. The rest translate those messages for the store or the gateway: test them with the vendor's real classes. `createReturnDesk` only plugs them together.",
  ],

  stages: {
    2: {
      hints: [
        "The fee and the queue both follow from a return, and neither needs the other. Must the code that closes the loan know of them?",
        "Let the code that closes the loan announce the return to a list of listeners. Move the fee there while all is green. The queue is then one more listener.",
      ],
    },
    3: {
      hints: [
        "Which of your files know about keys and JSON? Only those should notice the move.",
        "Keep your roles as they are. Write new players of them for the database, test those with `MemoryDatabase`, and switch over in `createReturnDesk`.",
      ],
    },
  },

  earlier: {
    1: [
      { find: 'import { StoredQueues } from "./adapters/stored-queues.js";', replace: "" },
      { find: 'import { NextReader } from "./next-reader.js";', replace: "" },
      { find: "const queues = new StoredQueues(outside.store);", replace: "" },
      { find: ", new NextReader(queues, notices)", replace: "" },
    ],
  },

  alternatives: [
    {
      name: "functions",
      differs: "tells the next reader first, closes the loan last, and words its mails in another way",
      earlier: {
        2: [
          {
            find: '{ databaseRecords } from "./database-records.js"',
            replace: '{ storedRecords } from "./stored-records.js"',
          },
          {
            find: '{ Database } from "./given/vendor/database.js"',
            replace: '{ KeyValueStore } from "./given/vendor/key-value-store.js"',
            file: "src/index.ts",
          },
          { find: "{ database: Database;", replace: "{ store: KeyValueStore;" },
          { find: "databaseRecords(outside.database)", replace: "storedRecords(outside.store)" },
        ],
        1: [
          { find: "takeFromQueue(book: string): Promise<string | undefined>;", replace: "" },
          { find: "const next = await … ${loan.book}`);", replace: "" },
          { find: "async takeFromQueue(book) { … return first; },", replace: "" },
        ],
      },
    },
  ],

  naive: {
    differs: "does it all in one function",
    earlier: { 1: [{ find: 'const [next, ...others] … here" }, text }); }', replace: "" }] },
  },

  wrong: [
    {
      name: "one-function",
      dodges: "does it all in one function, with tests at the edge only",
      refusedBy: "clean",
      from: "naive",
    },
    {
      name: "edge-tests",
      dodges: "has good roles, but tests them only through the edge",
      refusedBy: "clean",
      edgeTests: true,
      stages: [1],
    },
    {
      name: "happy-path",
      dodges: "keeps the first test, and writes no other",
      refusedBy: "catches",
      keeps: ["spec"],
      stages: [1],
    },
  ],

  design: { "no-decision-in-adapter": true, "no-mixed-third-parties": true },
  unitTests: true,
} satisfies OpenExercise;
