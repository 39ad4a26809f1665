import type { Exercise } from "@redbar/testkit/exercise";

const summing = "profits.reduce((total, profit) => total + profit, 0)";
const running = "current = Math.max(current + profit, 0);";

export default {
  kind: "build",

  hints: [
    "What is the laziest code that passes all your tests so far? Your next test is the smallest list that it gets wrong.",
    "For `bestRun`, go from profits only to a single loss, and then put a loss between two profits. That loss can be small enough to go through, big enough to end the run, or big enough to make a later run the best.",
    "Try `[50, -10, 30]`, `[50, -40, 30]` and `[20, -90, 30, 40]`. Walk the list with two numbers: the current run, which starts again at 0 when it falls below it, and the best that the current run has ever been.",
  ],

  faults: [
    {
      story: "summing no days threw an error",
      rule: 1,
      hint: "What is the shortest list there is?",
      edits: [{ find: summing, replace: "profits.reduce((total, profit) => total + profit)" }],
    },
    {
      story: "the sum was always 0",
      rule: 2,
      hint: "One example is satisfied by a constant. Which example would a constant get wrong?",
      edits: [{ find: summing, replace: "0" }],
    },
    {
      story: "the sum was just the first day",
      rule: 3,
      hint: "Does any of your examples need an addition?",
      edits: [{ find: summing, replace: "profits[0] ?? 0" }],
    },
    {
      story: "only the first two days were added",
      rule: 4,
      hint: "Does any of your examples need a loop?",
      edits: [{ find: "profits.reduce(", replace: "profits.slice(0, 2).reduce(" }],
    },
    {
      story: "losses were left out of the sum",
      rule: 4,
      hint: "Is every day in your examples of `sum` a good one?",
      edits: [{ find: "total + profit, 0)", replace: "total + Math.max(profit, 0), 0)" }],
    },
    {
      story: "an amount that came twice was added once",
      rule: 4,
      hint: "Are the days in your examples of `sum` all different?",
      edits: [{ find: "profits.reduce(", replace: "[...new Set(profits)].reduce(" }],
    },
    {
      story: "the best run skipped over the bad days",
      rule: 5,
      hint: "Do your examples have anything between the good days?",
      edits: [{ find: running, replace: "current += Math.max(profit, 0);" }],
    },
    {
      story: "the best run always started on the first day",
      rule: 5,
      hint: "Where in the list does the winning run of each example begin?",
      edits: [{ find: running, replace: "current += profit;" }],
    },
    {
      story: "the best run always ended on the last day",
      rule: 5,
      hint: "Where in the list does the winning run of each example stop?",
      edits: [{ find: "return best;", replace: "return current;" }],
    },
    {
      story: "any loss ended a run",
      rule: 6,
      hint: "Is a bad day ever worth keeping?",
      edits: [{ find: running, replace: "current = profit < 0 ? 0 : current + profit;" }],
    },
    {
      story: "the best run of nothing but losses was the smallest loss",
      rule: 7,
      hint: "Does each of your examples of `bestRun` have a good day in it?",
      edits: [
        { find: "return best;", replace: "return best === 0 && profits.length > 0 ? Math.max(...profits) : best;" },
      ],
    },
  ],

  alternatives: [{ name: "every-run", differs: "tries every possible run, and refuses fractions of a cent" }],
} satisfies Exercise;
