import type { OpenExercise } from "@redbar/testkit/exercise";

export default {
  kind: "design",

  hints: [
    "What do the kiosk and the app do with the answer? They only pass it on. Who really needs to know?",
    "Two calls, one to ask for a free locker and one to take it, only move the decision into every caller. Keep one call, and pass in whoever needs the result.",
    "Invent a role with a message for each result: one with the locker's id, and one for no locker. Let the kiosk and the app each make a player of it for every booking. The code that has the lockers tells that player, and returns nothing.",
  ],

  stages: {
    2: {
      hints: [
        "A returned value must be used at once. Something that you can tell can be kept for later. What do you need to keep of a booking?",
        "Keep the bag's height and whoever was to be told. After a release, try those bookings again in order, and pass on only good news.",
      ],
    },
  },

  earlier: {
    1: [
      { find: 'import { WaitingList } from "./waiting-list.js";', replace: "" },
      { find: "new WaitingList(new LockerBank(outside.lockers))", replace: "new LockerBank(outside.lockers)" },
    ],
  },

  alternatives: [
    {
      name: "callbacks",
      differs: "replies through one callback, and keeps the waiting list with the lockers",
      shares: ["spec/locker-service.spec.ts", "spec/locker-service-waiting.spec.ts"],
      earlier: {
        1: [
          { find: "let waiting: … = [];", replace: "" },
          { find: "else waiting.push({ bagHeight, reply });", replace: "" },
          { find: "const locker = … next.reply(lockerId); }", replace: "" },
        ],
      },
    },
  ],

  naive: { differs: "keeps returning the result of a booking", isStarter: true },

  wrong: [
    {
      name: "one-function",
      dodges: "does it all in one function, with tests at the edge only",
      refusedBy: "clean",
      edgeTests: true,
      stages: [1],
    },
    {
      name: "tests-deleted",
      dodges: "keeps the call that books and answers, and deletes the tests that stub and verify it",
      refusedBy: "clean",
      from: "naive",
      edgeTests: true,
    },
    {
      name: "ask-then-take",
      dodges: "splits the call into a question and a command, and lets each caller decide",
      refusedBy: "clean",
      from: "naive",
      edgeTests: true,
      stages: [1],
      edits: [
        {
          find: "take(bagHeight: number): string | undefined;",
          replace: "find(bagHeight: number): string | undefined;\n  take(lockerId: string): void;",
        },
        {
          find: "take(bagHeight: number): string | undefined {",
          replace: "find(bagHeight: number): string | undefined {",
        },
        {
          find: "if (locker) this.taken.add(locker.id); return locker?.id;",
          replace: "return locker?.id;\n  }\n\n  take(lockerId: string): void {\n    this.taken.add(lockerId);",
        },
        {
          find: "this.lockers.take(bagHeight);",
          replace: "this.lockers.find(bagHeight);\n    if (lockerId) this.lockers.take(lockerId);",
          file: "src/kiosk.ts",
        },
        {
          find: "this.lockers.take(bagHeight);",
          replace: "this.lockers.find(bagHeight);\n    if (lockerId) this.lockers.take(lockerId);",
          file: "src/app.ts",
        },
      ],
    },
    {
      name: "take-then-ask",
      dodges: "leaves the answer in a field, and lets each caller fetch it and decide",
      refusedBy: "clean",
      from: "naive",
      edgeTests: true,
      stages: [1],
      edits: [
        {
          find: "take(bagHeight: number): string | undefined;",
          replace: "take(bagHeight: number): void;\n  last(): string | undefined;",
        },
        {
          find: "take(bagHeight: number): string | undefined {",
          replace: "private lastId: string | undefined;\n\n  take(bagHeight: number): void {",
        },
        {
          find: "return locker?.id;",
          replace: "this.lastId = locker?.id;\n  }\n\n  last(): string | undefined {\n    return this.lastId;",
        },
        ...["src/kiosk.ts", "src/app.ts"].map((file) => ({
          find: "const lockerId = this.lockers.take(bagHeight);",
          replace: "this.lockers.take(bagHeight);\n    const lockerId = this.lockers.last();",
          file,
        })),
      ],
    },
  ],

  design: {
    "no-answering-command": true,
    "tell-dont-ask": true,
    "no-decision-in-adapter": true,
    "no-mixed-third-parties": true,
  },
  smells: ["no-stub-and-verify"],
  unitTests: true,
} satisfies OpenExercise;
