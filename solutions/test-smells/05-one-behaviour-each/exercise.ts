import type { Exercise } from "@redbar/testkit/exercise";

export default {
  kind: "repair",

  hints: [
    "Take any assertion in the long test. Which rule is it about, and which of the lines above it does it really need?",
    "Do not cut the test into pieces that run one after another. Give each behaviour a new `History`, with the shortest past that it needs. A rule with a second sentence usually needs a second test.",
    'Write `aHistoryOf(["home", "a", "b"])` for the GIVEN part. Then each test takes one or two steps, and has one `expect`. Name it so that the name alone says what broke, as in "should stay when there is nothing to go back to".',
  ],

  faults: [
    {
      story: "every history started at a blank page",
      rule: 1,
      hint: "Where is a history that nothing has happened to?",
      edits: [{ find: "limit: number, ) {}", replace: 'limit: number) { this.page = "about:blank"; }' }],
    },
    {
      story: "a page that was already in the history could not be visited again",
      rule: 2,
      hint: "The long test came back to a page later. Does any short one?",
      edits: [{ find: "if (page === this.page)", replace: "if (page === this.page || this.behind.includes(page))" }],
    },
    {
      story: "`back` jumped to the oldest page",
      rule: 3,
      hint: "With one page behind, the oldest is also the nearest.",
      edits: [
        { find: "this.move(this.behind, this.ahead);", replace: "this.move(this.behind.reverse(), this.ahead);" },
      ],
    },
    {
      story: "`back` on the first page left the tab empty",
      rule: 3,
      hint: "Rule 3 has two sentences.",
      edits: [
        {
          find: "this.move(this.behind, this.ahead);",
          replace: 'this.move(this.behind.length > 0 ? this.behind : [""], this.ahead);',
        },
      ],
    },
    {
      story: "`forward` jumped to the newest page",
      rule: 4,
      hint: "How many steps back does your test take before it goes forward?",
      edits: [
        { find: "this.move(this.ahead, this.behind);", replace: "this.move(this.ahead.reverse(), this.behind);" },
      ],
    },
    {
      story: "`forward` returned to a page that had been abandoned",
      rule: 5,
      hint: "Go back, and then somewhere else. What is ahead now?",
      edits: [{ find: "this.ahead = [];", replace: "" }],
    },
    {
      story: "reloading a page added it to the history again",
      rule: 6,
      hint: "The current page is the same either way. What differs?",
      edits: [
        {
          find: "if (page === this.page) return;",
          replace: "if (page === this.page) return void this.behind.push(page);",
        },
      ],
    },
    {
      story: "reloading a page threw away the pages ahead",
      rule: 6,
      hint: "The long test checked this without saying so. Look for a visit after a `back`.",
      edits: [
        { find: "if (page === this.page) return;", replace: "if (page === this.page) return void (this.ahead = []);" },
      ],
    },
    {
      story: "the history kept one page more than its limit",
      rule: 7,
      hint: "Do you go back further than the limit?",
      edits: [{ find: "slice(-this.limit)", replace: "slice(-this.limit - 1)" }],
    },
    {
      story: "a full history forgot its newest pages",
      rule: 7,
      hint: "Which page is missing when the history is over its limit?",
      edits: [{ find: "slice(-this.limit)", replace: "slice(0, this.limit)" }],
    },
  ],

  alternatives: [{ name: "one-list", differs: "keeps one list of pages and a position in it" }],

  smells: ["eager-test"],

  wrong: [
    {
      name: "renamed",
      dodges: "gives the long test a better name",
      refusedBy: "clean",
      keeps: ["spec"],
      edits: [{ find: '"works"', replace: '"should remember the pages that were visited"' }],
    },
    {
      name: "first-sentences",
      dodges: "splits the test, and loses what it checked in passing",
      refusedBy: "catches",
      edits: [{ find: "history.visit(home); history.forward();", replace: "history.forward();" }],
    },
  ],
} satisfies Exercise;
