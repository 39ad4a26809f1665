import type { Exercise } from "@redbar/testkit/exercise";

export default {
  kind: "build",

  hints: [
    "Which line of the next test are you surest of? Write that one first, even if nothing in it exists yet.",
    "For rule 2, begin with `expect(message).toBe(…)`, and let the compiler ask you for `message`, `name` and `limit`. Rules 4 and 5 meet at the limit, so put a test on each side of that line, as close to it as you can.",
    "Specify `imported` with a database below the limit, at it, one over and far over. Then 0 and 1 records, a limit of 1, and an empty name in both messages. Two small functions, one for the name and one for the plural, can serve both editions.",
  ],

  faults: [
    {
      story: "every user was called Ada",
      rule: 1,
      hint: "Did the example in the brief become the only one in your spec?",
      edits: [{ find: "`, ${userName}`", replace: '", Ada"' }],
    },
    {
      story: "every trial of more than one record promised 100",
      rule: 2,
      hint: "A limit of 1 has a wording of its own. Do all your other trials have the same limit?",
      edits: [{ find: "${records(this.limit)}", replace: "${records(this.limit === 1 ? 1 : 100)}" }],
    },
    {
      story: "the full edition counted one record too many",
      rule: 3,
      hint: "Does a test read the whole of the full edition's last message?",
      edits: [
        {
          file: "src/full-edition.ts",
          find: "done(userName, recordsInDatabase)",
          replace: "done(userName, recordsInDatabase + 1)",
        },
      ],
    },
    {
      story: "the trial offered 0 more records",
      rule: 4,
      hint: "Where exactly does one rule end and the next begin?",
      edits: [{ find: "<= this.limit", replace: "< this.limit" }],
    },
    {
      story: "the trial reported its limit for a smaller database",
      rule: 4,
      hint: "Does a trial of yours ever import fewer records than its limit?",
      edits: [
        {
          find: "this.limit) return done(userName, recordsInDatabase)",
          replace: "this.limit) return done(userName, this.limit)",
        },
      ],
    },
    {
      story: "the trial claimed to have imported everything",
      rule: 5,
      hint: "There are two numbers in the longest message. Are both checked?",
      edits: [{ find: "${done(userName, this.limit)}", replace: "${done(userName, recordsInDatabase)}" }],
    },
    {
      story: 'an empty database had "0 record"',
      rule: 6,
      hint: "One is not the only small number.",
      edits: [{ find: 'count === 1 ? "1 record"', replace: "count <= 1 ? `${count} record`" }],
    },
    {
      story: 'the trial promised "up to 1 records"',
      rule: 6,
      hint: "Which messages have a number in them?",
      edits: [{ find: "${records(this.limit)}", replace: "${this.limit} records" }],
    },
    {
      story: 'the trial ended with "1 records imported" for a database of one',
      rule: 6,
      hint: "The trial can end in two ways. Is the smallest database tried on it?",
      edits: [
        {
          find: "this.limit) return done(userName, recordsInDatabase)",
          replace: 'this.limit) return done(userName, recordsInDatabase).replace("record ", "records ")',
        },
      ],
    },
    {
      story: 'a nameless user read "Please wait, :"',
      rule: 7,
      hint: "Which messages have a name in them?",
      edits: [{ find: "Please wait${addressing(userName)}", replace: "Please wait, ${userName}" }],
    },
  ],

  alternatives: [
    { name: "careful-wording", differs: "trims the name, and refuses a count that is negative or not whole" },
  ],
} satisfies Exercise;
