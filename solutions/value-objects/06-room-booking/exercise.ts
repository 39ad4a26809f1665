import type { OpenExercise } from "@redbar/testkit/exercise";

export default {
  kind: "design",

  hints: [
    "Most strings are not times, and two different strings can be the same time. Who in your code knows that? What about rooms?",
    "Begin with a type for a stretch of time. Test what it refuses, when two are equal, when two overlap, and how it is written. None of those tests needs a diary.",
    "Turn text into your own types at both borders: where the form calls, and where the diary is read. Let one part translate for the diary. The code that books and cancels then only asks the values, and never looks inside a string.",
  ],

  stages: {
    2: {
      hints: [
        "Where does text become a room? If there is one such place, nothing else has to change.",
        "Convert the code to one standard form when it is created, and do not fix it in each comparison. The diary's entries go through the same door.",
      ],
    },
    3: {
      hints: [
        "A booking with its cleaning is just a longer stretch of time. Can your type make a longer one, and stay as it is?",
        "Make the wanted time longer at both ends, and ask the same question about overlaps as before. Keep the table of minutes out of your values, and read its keys as rooms.",
      ],
    },
  },

  earlier: {
    2: [
      { find: 'import { CleaningTimes } from "./cleaning-times.js";', replace: "" },
      { find: "; cleaning?: Record<string, number>", replace: "" },
      { find: "new CleaningTimes(bookings, outside.cleaning)", replace: "bookings" },
      { find: "widenedBy(minutes: number) … minutes); }", replace: "" },
    ],
    1: [
      { find: 'const code = text.replaceAll(" ", "");', replace: "" },
      { find: "$/i.test(code)", replace: "$/.test(text)" },
      { find: "code.toUpperCase()", replace: "text" },
    ],
  },

  alternatives: [
    {
      name: "branded-types",
      differs: "has a branded string and a record for its values, and words its errors in another way",
      shares: ["spec/reception.spec.ts"],
      earlier: {
        2: [
          { find: "; cleaning?: Record<string, number>", replace: "" },
          { find: ", outside.cleaning", replace: "" },
          { find: ", cleaning: Record<string, number> = {}", replace: "" },
          { find: "const gaps = … minutes]));", replace: "" },
          { find: "(gaps.get(room) ?? 0)", replace: "0" },
        ],
        1: [
          { find: "/^ *[A-Z\\d][A-Z\\d ]*$/i", replace: "/^[A-Z\\d]+$/" },
          { find: '.replaceAll(" ", "").toUpperCase()', replace: "" },
        ],
      },
    },
  ],

  naive: {
    differs: "keeps rooms and times as strings",
    earlier: {
      2: [
        { find: "function minutesOf … Number(minute); }", replace: "" },
        {
          find: "createReception({ diary, … }): Reception",
          replace: "createReception({ diary }: { diary: Diary }): Reception",
        },
        { find: "const gap = … ?? 0;", replace: "" },
        {
          find: 'if (minutesOf(start) … return "taken";',
          replace: 'if (start < otherEnd && otherStart < end) return "taken";',
        },
      ],
      1: [
        { find: "const standard = … toUpperCase();", replace: "" },
        { find: "/^ *[A-Z\\d][A-Z\\d ]*$/i", replace: "/^[A-Z\\d]+$/" },
        { find: "standard(entry.room) !== standard(room)", replace: "entry.room !== room" },
        { find: "room: standard(room)", replace: "room" },
        {
          find: "const found = … === wanted);",
          replace:
            'const found = diary\n        .entries()\n        .find((entry) => entry.room === room && startAndEnd(entry.time).join("-") === wanted);',
        },
        { find: "standard(entry.room) === standard(room)", replace: "entry.room === room" },
      ],
    },
  },

  wrong: [
    {
      name: "one-function",
      dodges: "works on strings in one function and a few helpers, with tests at the edge only",
      refusedBy: "clean",
      from: "naive",
    },
    {
      name: "edge-tests",
      dodges: "has good values, but tests them only through the edge",
      refusedBy: "clean",
      edgeTests: true,
      stages: [1],
    },
    {
      name: "spelling-in-the-adapter",
      dodges: "makes the diary's rooms match by changing their text where they are compared",
      refusedBy: "clean",
      from: "branded-types",
      stages: [2],
      edits: [{ find: "roomOf(entry.room) === room", replace: 'roomOf(entry.room.replaceAll(" ", "")) === room' }],
    },
    {
      name: "string-helpers",
      dodges: "keeps rooms and times as strings, and moves the helpers to a file of their own",
      refusedBy: "clean",
      from: "naive",
      stages: [3],
    },
  ],

  design: {
    "no-text-handling-in-adapter": true,
    "no-decision-in-adapter": true,
    "no-mutable-value": true,
    "no-question-about-strings": true,
  },
  unitTests: true,
} satisfies OpenExercise;
