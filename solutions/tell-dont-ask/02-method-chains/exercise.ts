import type { Exercise } from "@redbar/testkit/exercise";

export default {
  kind: "refactor",

  hints: [
    "The router fetches a sender, a profile and a locale. What is the one thing that it wants to know?",
    'Each class asks only the object that it was given, so each test stubs one level: `message.wasWrittenIn.calledWith("de").mockReturnValue(true)`. Verify what the desks are told, and never which questions were asked.',
    "`Triage` walks the map and picks the first desk for which `message.wasWrittenIn(language)`. `Email` compares its declared language if it has one, and otherwise returns `sender.writesIn(language)`. `Customer` splits its locale at the hyphen, and `Thread` uses `some`.",
  ],

  faults: [
    {
      story: "the translators got a copy of every message",
      rule: 1,
      hint: "The right desk hears of the message. Who else does?",
      edits: [
        {
          find: "this.deskFor(message).take(message);",
          replace: "new Set([this.deskFor(message), this.translators]).forEach((desk) => desk.take(message));",
        },
      ],
    },
    {
      story: "only the first desk was ever considered",
      rule: 1,
      hint: "Where in the map is the right desk in your tests?",
      edits: [{ find: "of this.desks)", replace: "of [...this.desks].slice(0, 1))" }],
    },
    {
      story: "a message in two languages went to the later desk",
      rule: 2,
      hint: "What if a message says yes more than once?",
      edits: [{ find: "of this.desks)", replace: "of [...this.desks].reverse())" }],
    },
    {
      story: "a message that no desk could read went to the first desk",
      rule: 3,
      hint: "What if a message says no every time?",
      edits: [{ find: "return this.translators;", replace: "return [...this.desks.values()][0] ?? this.translators;" }],
    },
    {
      story: "a customer who writes Filipino (`fil`) was treated as writing Finnish (`fi`)",
      rule: 4,
      hint: "One language's code can be the start of another's.",
      edits: [{ find: "ownLanguage === language", replace: "ownLanguage.startsWith(language)" }],
    },
    {
      story: "a locale with no region had no language",
      rule: 4,
      hint: "Does every locale have a hyphen?",
      edits: [{ find: 'this.locale.split("-")', replace: '[this.locale.substring(0, this.locale.indexOf("-"))]' }],
    },
    {
      story: "an email that declared nothing was assumed to be in English",
      rule: 5,
      hint: "Who knows the language when the email itself doesn't say?",
      edits: [{ find: "return this.sender.writesIn(language);", replace: 'return language === "en";' }],
    },
    {
      story: "an email that declared its language counted as in its sender's too",
      rule: 6,
      hint: "What if the email and its sender disagree? Ask about both languages.",
      edits: [
        {
          find: "return this.declaredLanguage === language;",
          replace: "return this.declaredLanguage === language || this.sender.writesIn(language);",
        },
      ],
    },
    {
      story: "only the opening message of a thread counted",
      rule: 7,
      hint: "What if someone replies in another language?",
      edits: [{ find: "this.messages.some(", replace: "this.messages.slice(0, 1).some(" }],
    },
    {
      story: "an empty thread was in every language",
      rule: 7,
      hint: "What is the smallest thread?",
      edits: [
        { find: "return this.messages.some(", replace: "return this.messages.length === 0 || this.messages.some(" },
      ],
    },
  ],

  alternatives: [
    {
      name: "asks-everyone",
      differs: "asks every question that it could, last first, and ignores letter case",
    },
  ],

  design: { "no-peer-chain": true, "no-getters": true },
  smells: ["no-mock-chain"],

  wrong: [
    {
      name: "old-code-left",
      dodges: "adds `wasWrittenIn`, and leaves the old router and its chain",
      refusedBy: "clean",
      keeps: ["src/old"],
    },
    {
      name: "getter-for-the-sender",
      dodges: "keeps a getter through which callers reach the sender",
      refusedBy: "clean",
      edits: [
        {
          file: "src/email.ts",
          find: "wasWrittenIn(language: Language): boolean {",
          replace: "getSender(): Author { return this.sender; } wasWrittenIn(language: Language): boolean {",
        },
      ],
    },
  ],
} satisfies Exercise;
