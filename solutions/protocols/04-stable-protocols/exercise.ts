import type { Exercise } from "@redbar/testkit/exercise";

export default {
  kind: "refactor",

  hints: [
    "Which fields of the old forms are only there to carry a value from one call to the next? Where else could that value travel?",
    "What is new for each attempt is an argument, and what an order *is* goes in its constructor, so no field is ever assigned twice. `loginWith` both answers and leaves a trace: a small hand-made guard that keeps its attempts specifies it better than a mock does.",
    "`Kiosk` is one `if` on `guard.loginWith(login, password)`, with `order.reserveBy(warehouse)` inside. The `if` of the old `reserve` becomes two classes with a line each. `EitherGuard` is one `||`, and `Kit` is one loop.",
  ],

  faults: [
    {
      story: 'the kiosk said "reserved" before anything was',
      rule: 1,
      hint: "The order and the screen each hear a message. Does anything check who hears first?",
      edits: [
        {
          find: "order.reserveBy(this.warehouse); this.screen.showReserved();",
          replace: "this.screen.showReserved(); order.reserveBy(this.warehouse);",
        },
      ],
    },
    {
      story: "the next customer ordered with the previous customer's login",
      rule: 1,
      hint: "A kiosk serves more than one customer.",
      edits: [
        { find: "placeOrder(", replace: "private loggedIn = false; placeOrder(" },
        {
          find: "if (this.guard.loginWith(login, password)) {",
          replace: "this.loggedIn ||= this.guard.loginWith(login, password); if (this.loggedIn) {",
        },
      ],
    },
    {
      story: "a refused login was tried again, so one typo was recorded as two refusals",
      rule: 2,
      hint: "How many attempts does a guard see when it says no?",
      edits: [
        {
          find: "if (this.guard.loginWith(login, password)) {",
          replace: "if (this.guard.loginWith(login, password) || this.guard.loginWith(login, password)) {",
        },
      ],
    },
    {
      story: "goods were reserved for someone who was refused",
      rule: 2,
      hint: "The screen says no. What does the order hear?",
      edits: [
        {
          find: "this.screen.showAccessDenied();",
          replace: "this.screen.showAccessDenied(); order.reserveBy(this.warehouse);",
        },
      ],
    },
    {
      story: "an order that failed was shown as reserved",
      rule: 3,
      hint: "What if the warehouse has run out?",
      edits: [
        {
          find: "order.reserveBy(this.warehouse); this.screen.showReserved();",
          replace: "try { order.reserveBy(this.warehouse); } finally { this.screen.showReserved(); }",
        },
      ],
    },
    {
      story: "the password was put in lower case too",
      rule: 4,
      hint: "Does any password in your spec have a capital letter?",
      edits: [{ find: "match(account, password)", replace: "match(account, password.toLowerCase())" }],
    },
    {
      story: "a refusal was recorded under the login as typed",
      rule: 5,
      hint: "Is the login that gets refused in your spec in lower case already?",
      edits: [{ find: "recordRefusal(account)", replace: "recordRefusal(login)" }],
    },
    {
      story: "a pickup held one piece, whatever was ordered",
      rule: 6,
      hint: "How many pieces does your spec order?",
      edits: [{ find: "hold(this.item, this.quantity)", replace: "hold(this.item, 1)" }],
    },
    {
      story: "a delivery was held at the counter as well as sent",
      rule: 7,
      hint: "The warehouse hears the right message. Does it hear any other?",
      edits: [{ find: "warehouse.send(", replace: "warehouse.hold(this.item, this.quantity); warehouse.send(" }],
    },
    {
      story: "the partner saw the passwords of the shop's own customers",
      rule: 8,
      hint: "When the first guard accepts, what does the second hear?",
      edits: [
        {
          find: "this.first.loginWith(login, password) || this.second.loginWith(login, password)",
          replace: "[this.first, this.second].map((guard) => guard.loginWith(login, password)).includes(true)",
        },
      ],
    },
    {
      story: "a kit was reserved last part first",
      rule: 9,
      hint: "Each part is reserved. Does anything check when?",
      edits: [{ find: "of this.orders)", replace: "of this.orders.toReversed())" }],
    },
  ],

  alternatives: [
    {
      name: "carries-on",
      differs:
        "asks the accounts twice, treats a guard that throws as one that refuses, copies a kit's parts, and goes on with a kit after one part has failed",
    },
  ],

  design: { "no-setter-sequence": true },

  wrong: [
    {
      name: "wraps-the-form",
      dodges: "hides the old login form and its setters inside the guard",
      refusedBy: "clean",
    },
    {
      name: "old-code-left",
      dodges: "writes the new kiosk, and leaves the old one with its setters",
      refusedBy: "clean",
      keeps: ["src/old"],
    },
  ],
} satisfies Exercise;
