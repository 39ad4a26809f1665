import type { Exercise } from "@redbar/testkit/exercise";

const inserting = "this.database.insert(order);";
const collecting = "if (!this.place(order)) notStored.push(order);";

export default {
  kind: "build",

  hints: [
    "What would your fakes have to remember for a test to tell one insert from two, or a quiet log from a noisy one?",
    "Give the fake database a `failure` field, and have `insert` record the order first and throw second. Give the fake log an array of `[order, cause]` pairs. Then assert on the whole arrays, also where they should be empty.",
    "Put `insert` in a `try`; in the `catch`, rethrow whatever is not `instanceof DatabaseError`. For `placeAll`, fail the first and the third of three orders: each `mockImplementationOnce(…)` on `database.insert` decides one call.",
  ],

  faults: [
    {
      story: "each order was inserted twice",
      rule: 1,
      hint: "Does your fake remember every call, or only the last?",
      edits: [{ find: inserting, replace: `${inserting} ${inserting}` }],
    },
    {
      story: "an order was stored with the customer as its product",
      rule: 1,
      hint: "It checks that something is inserted. Does anything check all of it?",
      edits: [{ find: inserting, replace: "this.database.insert({ ...order, product: order.customer });" }],
    },
    {
      story: "orders that had been stored were logged as lost",
      rule: 2,
      hint: "What should the log hear on a good day?",
      edits: [{ find: "return true;", replace: "this.log.orderNotStored(order, new DatabaseError()); return true;" }],
    },
    {
      story: "a lost order never reached the log",
      rule: 3,
      hint: "Who learns of an outage, besides the caller?",
      edits: [{ find: "this.log.orderNotStored(order, error);", replace: "" }],
    },
    {
      story: "the log got a blank error in place of the real one",
      rule: 3,
      hint: "Could your test tell the error that it threw from another of the same class?",
      edits: [{ find: "orderNotStored(order, error)", replace: "orderNotStored(order, new DatabaseError())" }],
    },
    {
      story: "a failed insert was tried again",
      rule: 4,
      hint: "Does your fake remember the calls that it fails?",
      edits: [
        {
          find: "this.log.orderNotStored(order, error);",
          replace: `try { ${inserting} } catch { /* The first error is the one to log. */ } this.log.orderNotStored(order, error);`,
        },
      ],
    },
    {
      story: "a bug was treated as an outage",
      rule: 5,
      hint: "Does your fake only ever throw one kind of error?",
      edits: [{ find: "error instanceof DatabaseError", replace: "error instanceof Error" }],
    },
    {
      story: "a bug was logged as an outage before it was rethrown",
      rule: 5,
      hint: "When the error gets out, what has the log heard?",
      edits: [{ find: "throw error;", replace: "{ this.log.orderNotStored(order, error as Error); throw error; }" }],
    },
    {
      story: "the orders after a failed one were never placed",
      rule: 6,
      hint: "Where in the list is the order that fails?",
      edits: [{ find: collecting, replace: "if (notStored.length > 0 || !this.place(order)) notStored.push(order);" }],
    },
    {
      story: "a batch was inserted last to first",
      rule: 6,
      hint: "The result has an order. So do the inserts.",
      edits: [
        { find: "of orders)", replace: "of orders.toReversed())" },
        { find: "notStored.push(", replace: "notStored.unshift(" },
      ],
    },
    {
      story: "only the last of the lost orders was returned",
      rule: 7,
      hint: "How many orders fail in your longest example?",
      edits: [{ find: "return notStored;", replace: "return notStored.slice(-1);" }],
    },
  ],

  alternatives: [
    { name: "copies", differs: "hands out copies of the orders, and finishes a batch before it rethrows any bugs" },
  ],

  smells: ["no-assertion"],
} satisfies Exercise;
