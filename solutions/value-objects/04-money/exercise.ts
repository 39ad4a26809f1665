import type { Exercise } from "@redbar/testkit/exercise";

export default {
  kind: "build",

  hints: [
    "What could you store, so that no amount is ever a fraction or too large? And what is it about a currency that really differs from one to the next?",
    "Keep a `bigint` of the currency's smallest unit, and never go through a `number`: parse and print by moving the point in a string. Specify with yen and dinars as well as euros, with an amount between -1 and 0, and with one of seventeen digits.",
    "Let `none` be zero units with an undefined currency. `plus` refuses two currencies that are both defined and differ, and its result takes whichever is defined. `minus` is `plus` of `times(-1)`, and `equals` compares both fields with no special case.",
  ],

  design: { "no-mutable-value": true },

  faults: [
    {
      story: "an empty text was taken for zero",
      rule: 1,
      hint: "Which texts does JavaScript turn into a number although the rule does not?",
      edits: [{ find: "/^-?\\d+(", replace: "/^$|^-?\\d+(" }],
    },
    {
      story: "decimal places that the currency doesn't have were silently dropped",
      rule: 2,
      hint: "What is a tenth of a cent, or half a yen?",
      edits: [
        { find: " || fraction.length > places", replace: "" },
        { find: "fraction.padEnd(", replace: "fraction.slice(0, places).padEnd(" },
      ],
    },
    {
      story: "`12.3` was read as twelve euros and three cents",
      rule: 3,
      hint: "Are all your amounts written with every decimal place?",
      edits: [{ find: "fraction.padEnd(", replace: "fraction.padStart(" }],
    },
    {
      story: "every currency was shown with two decimal places",
      rule: 3,
      hint: "Is all the money in your spec in euros and dollars?",
      edits: [{ find: "DECIMAL_PLACES[this.currency]", replace: "2" }],
    },
    {
      story: "the sign of a small debt ended up among its digits",
      rule: 3,
      hint: "Try an amount between -1 and 0.",
      edits: [{ find: "if (units < 0n) return `-${formatDecimal(-units, places)}`;", replace: "" }],
    },
    {
      story: "a sum went through a `number`, and large amounts lost their cents",
      rule: 4,
      hint: "A `number` holds whole cents exactly, up to a point.",
      edits: [{ find: "this.units + other.units", replace: "BigInt(Number(this.units) + Number(other.units))" }],
    },
    {
      story: "`plus` added to the amount that it was called on",
      rule: 4,
      hint: "The result is right. Are the operands?",
      edits: [
        { find: "private readonly units", replace: "private units" },
        { find: "this.units + other.units", replace: "this.currency ? (this.units += other.units) : other.units" },
      ],
    },
    {
      story: "a zero of one currency could be mixed with another",
      rule: 5,
      hint: "Zero dollars look a lot like `none`.",
      edits: [{ find: "currencies.size > 1", replace: "currencies.size > 1 && this.units * other.units !== 0n" }],
    },
    {
      story: "a product went through a `number`, and large amounts lost their cents",
      rule: 6,
      hint: "Your sums are exact however large. Are your products?",
      edits: [{ find: "this.units * BigInt(factor)", replace: "BigInt(Number(this.units * BigInt(factor)))" }],
    },
    {
      story: "a factor of 1.5 was cut down to 1",
      rule: 6,
      hint: "Are all your factors whole?",
      edits: [{ find: "BigInt(factor)", replace: "BigInt(Math.trunc(factor))" }],
    },
    {
      story: "a euro equalled a dollar",
      rule: 7,
      hint: "Let your unequal amounts differ in one thing at a time.",
      edits: [{ find: "this.currency === other.currency", replace: "!this.currency === !other.currency" }],
    },
    {
      story: "a sum that started from `none` never got a currency",
      rule: 8,
      hint: "`none` can stand on either side.",
      edits: [{ find: "return this.currency ?? other.currency;", replace: "return this.currency;" }],
    },
    {
      story: "`none.minus(x)` gave `x` back",
      rule: 8,
      hint: "Subtraction is not the same from both sides.",
      edits: [
        {
          find: "return this.plus(other.times(-1));",
          replace: "return this.currency ? this.plus(other.times(-1)) : other;",
        },
      ],
    },
    {
      story: "`none` equalled zero euros and zero dollars, which do not equal each other",
      rule: 9,
      hint: "How many kinds of nothing are there?",
      edits: [
        {
          find: "this.currency === other.currency",
          replace: "(this.currency === other.currency || !this.currency || !other.currency)",
        },
      ],
    },
  ],

  alternatives: [
    {
      name: "thousandths",
      differs: "counts thousandths in every currency, returns an operand when it can, and words its errors differently",
    },
  ],

  excused: [
    {
      operator: "ArrayDeclaration",
      code: "[...currencies]",
      reason: "The currencies only go into the error's message, which is left open.",
    },
  ],
} satisfies Exercise;
