import type { Exercise } from "@redbar/testkit/exercise";

const transfer = "await this.bank.transfer(cents);";

export default {
  kind: "repair",

  hints: [
    "For each test: on which line does it fail, or would it? And what is the most broken code that would still pass it?",
    "The red test never reaches its assertion. Of the green ones, one accepts any error, one looks before the payment has ended, one compares the code with itself, and one has its assertion in a loop over nothing.",
    "Give the first test a bank that works. Name the error: `toThrow(RangeError)`. Write `await expect(card.pay(300)).rejects.toBe(error)` before you look at the balance. Work out the bonus yourself. Compare the whole list with `toEqual`, after two payments.",
  ],

  faults: [
    {
      story: "a new card came with a free cent",
      rule: 1,
      hint: "What does a card hold before its first top-up?",
      edits: [{ find: "private cents = 0;", replace: "private cents = 1;" }],
    },
    {
      story: "the bonus was rounded to the nearest cent",
      rule: 2,
      hint: "Where does your expected bonus come from? If the code is wrong, is that number wrong too?",
      edits: [{ find: "Math.floor", replace: "Math.round" }],
    },
    {
      story: "a top-up replaced the balance",
      rule: 2,
      hint: "Does any card of yours get a second top-up?",
      edits: [{ find: "this.cents += cents", replace: "this.cents = cents" }],
    },
    {
      story: "a top-up of nothing failed with `Not implemented`",
      rule: 3,
      hint: "Your test is happy that something was thrown. Which errors would satisfy it?",
      edits: [{ find: 'new RangeError("A top-up must be more than 0")', replace: 'new Error("Not implemented")' }],
    },
    {
      story: "the balance fell before the bank had answered, and came back if it refused",
      rule: 4,
      hint: "What does the card show while the bank is still thinking?",
      edits: [
        {
          find: `${transfer} this.cents -= cents;`,
          replace: `this.cents -= cents; try { ${transfer} } catch (error) { this.cents += cents; throw error; }`,
        },
      ],
    },
    {
      story: "the bank was asked before the balance was checked",
      rule: 5,
      hint: "The error is right. What has the bank heard by then?",
      edits: [
        { find: transfer, replace: "" },
        { find: "if (cents > this.cents)", replace: `${transfer} if (cents > this.cents)` },
      ],
    },
    {
      story: "the money was taken although the bank had refused",
      rule: 6,
      hint: "When your test reads the balance, has the bank answered yet?",
      edits: [
        {
          find: `${transfer} this.cents -= cents;`,
          replace: `try { ${transfer} } finally { this.cents -= cents; }`,
        },
      ],
    },
    {
      story: "no payment was ever listed",
      rule: 7,
      hint: "How many times does the assertion in your loop run?",
      edits: [{ find: "return this.paid;", replace: "return [];" }],
    },
    {
      story: "the newest payment was listed first",
      rule: 7,
      hint: "A list of one is in every order.",
      edits: [{ find: "this.paid.push", replace: "this.paid.unshift" }],
    },
  ],

  alternatives: [
    {
      name: "copies",
      differs: "gives a new array of payments each time, and words its errors differently",
      edits: [
        { find: "return this.paid;", replace: "return [...this.paid];" },
        { find: "new NotEnoughMoney()", replace: "new NotEnoughMoney(`${cents} is more than the card holds`)" },
        { find: '"A top-up must be more than 0"', replace: "`Can't top up with ${cents}`" },
      ],
    },
  ],

  excused: [
    {
      operator: "StringLiteral",
      code: '"A top-up must be more than 0"',
      reason: "The brief leaves the messages of the errors open.",
    },
  ],

  design: { "no-weak-test": true },
  smells: ["no-self-comparison"],
  smellAlsoFails: ["passes", "fair", "catches"],

  wrong: [
    {
      name: "only-the-red-one",
      dodges: "fixes the red test, and trusts the green ones",
      refusedBy: "catches",
      keeps: ["spec"],
      edits: [{ find: "{} as Bank", replace: "helpfulBank" }],
    },
    {
      name: "good-tests-beside-the-bad",
      dodges: "adds tests that catch everything, and leaves a test that asserts in a loop over nothing",
      refusedBy: "clean",
      edits: [
        {
          find: 'it("should start empty',
          replace: `it("should list its payments", () => {
            for (const cents of aCardWithMoney().payments()) expect(cents).toBe(300);
          });
          it("should start empty`,
        },
      ],
    },
    {
      name: "any-error",
      dodges: "tests every rule, but still accepts any error",
      refusedBy: "catches",
      edits: [{ find: "toBeInstanceOf(RangeError)", replace: "toBeInstanceOf(Error)" }],
    },
  ],
} satisfies Exercise;
