import type { Exercise } from "@redbar/testkit/exercise";

export default {
  kind: "repair",

  hints: [
    "Sort the seven mocked types: which are roles that the checkout talks to, and which could you simply make? For each role, is the message a question or a command?",
    "Use `Money.cents(…)`, a real `Basket`, `new AbortController().signal` and `AbortSignal.abort(reason)`. Stub `priceOf` with `calledWith` and never verify it: the amount charged shows that it was asked. Write one test for each rule, and let a builder pass `Any.role()` for the roles that the test is not about.",
    "Charge for two lines with different prices and quantities. Try goods worth 49.99 and 50.00. For the receipt and the refund, use cheap goods, so that the amount differs from their worth. Make the charge throw, and expect silence from the warehouse and no refund; make shipping throw, and expect no receipt.",
  ],

  faults: [
    {
      story: "the customer paid for one of each product, however many they took",
      rule: 1,
      hint: "It checks that there is a charge. Does anything check how much?",
      edits: [{ find: ".times(quantity)", replace: "" }],
    },
    {
      story: "only the last line was paid for",
      rule: 1,
      hint: "How many lines do your baskets have?",
      edits: [{ find: "total.plus(part)", replace: "part" }],
    },
    {
      story: "goods worth exactly 50.00 were charged for delivery",
      rule: 2,
      hint: "With real `Money`, you can test the exact limit.",
      edits: [{ find: "goods.isLessThan(FREE_DELIVERY_FROM)", replace: "!FREE_DELIVERY_FROM.isLessThan(goods)" }],
    },
    {
      story: "only the first line was shipped",
      rule: 3,
      hint: "Any array is an array. Which one did the warehouse get?",
      edits: [{ find: "ship(customer, lines)", replace: "ship(customer, lines.slice(0, 1))" }],
    },
    {
      story: "the receipt left out the delivery",
      rule: 4,
      hint: "The checkout works with two amounts. In your test of the receipt, do they differ?",
      edits: [{ find: "this.receipts.send(customer, amount);", replace: "this.receipts.send(customer, goods);" }],
    },
    {
      story: "a customer whose card was declined got a refund",
      rule: 5,
      hint: "Shipping is not the only step that can fail.",
      edits: [
        {
          find: "this.payments.charge(customer, amount); try {",
          replace: "try { this.payments.charge(customer, amount);",
        },
      ],
    },
    {
      story: "a refund kept the cost of a delivery that never happened",
      rule: 6,
      hint: "It checks that there is a refund. Does anything check how much?",
      edits: [{ find: "refund(customer, amount)", replace: "refund(customer, goods)" }],
    },
    {
      story: "a receipt was sent for goods that could not be shipped",
      rule: 6,
      hint: "A mock that nobody looks at hears nothing. Who should stay silent here?",
      edits: [
        {
          find: "} this.receipts.send(customer, amount);",
          replace: "} finally { this.receipts.send(customer, amount); }",
        },
      ],
    },
    {
      story: "an order that had been cancelled was charged before anyone looked at the signal",
      rule: 7,
      hint: "Does the mock that you expect to be silent ever reach the checkout?",
      edits: [
        { find: "signal.throwIfAborted();", replace: "" },
        { find: "try {", replace: "signal.throwIfAborted(); try {" },
      ],
    },
  ],

  alternatives: [
    {
      name: "plain-cents",
      differs: "reads the signal's fields, adds up plain cents, and looks up each price twice",
      edits: [
        { find: "signal.throwIfAborted();", replace: "if (signal.aborted) throw signal.reason;" },
        {
          find: "this.prices.priceOf(product).times(quantity)",
          replace: "Money.cents(this.prices.priceOf(product).cents * quantity)",
        },
        {
          find: "goods.isLessThan(FREE_DELIVERY_FROM)",
          replace: "this.worthOf(basket.lines().toReversed()).cents < FREE_DELIVERY_FROM.cents",
        },
      ],
    },
    {
      name: "forgiving",
      differs: "ignores an empty basket, passes on equal objects, and ignores a refund or a receipt that fails",
      edits: [
        {
          find: "const lines = basket.lines();",
          replace: "const lines = basket.lines(); if (lines.length === 0) return;",
        },
        { find: "ship(customer, lines)", replace: "ship(customer, structuredClone(lines))" },
        {
          find: "this.payments.refund(customer, amount);",
          replace: "try { this.payments.refund(customer, Money.cents(amount.cents)); } catch { throw error; }",
        },
        {
          find: "this.receipts.send(customer, amount);",
          replace: "try { this.receipts.send(customer, Money.cents(amount.cents)); } catch { return; }",
        },
      ],
    },
  ],

  smells: ["no-unused-mock", "too-many-mocks", "no-stub-and-verify", "no-loose-matcher", "mock-only-roles"],
  smellAlsoFails: ["fair", "catches"],

  wrong: [
    {
      name: "any-amount",
      dodges: "expects any amount to be charged",
      refusedBy: "clean",
      edits: [{ file: "spec/checkout.spec.ts", find: "Money.cents(2 * 4000 + 6 * 350)", replace: "expect.anything()" }],
    },
    {
      name: "counts-look-ups",
      dodges: "still verifies how often a price is asked",
      refusedBy: "clean",
      edits: [
        {
          file: "spec/checkout.spec.ts",
          find: "Money.cents(2 * 4000 + 6 * 350));",
          replace: "Money.cents(2 * 4000 + 6 * 350)); expect(prices.priceOf.mock.calls).toHaveLength(2);",
        },
      ],
    },
  ],
} satisfies Exercise;
