import type { Exercise } from "@redbar/testkit/exercise";

export default {
  kind: "build",

  hints: [
    "Who has to know that a session is expired or hidden, if the session itself decides what to tell?",
    "Create a session while it is live and move a `SettableClock` afterwards: to one millisecond before the expiry time, and to that time exactly. For `HiddenSession`, wrap a `mock<Session>`, so that the test holds for any kind.",
    "Both `dumpInto` methods are one guard and then the dump. To make time pass in the middle of one, move the clock from a stub: `destination.acceptOwner.mockImplementation(() => clock.set(later))`. Keep the expiry time as a number, so that you never change a `Date`.",
  ],

  design: { "no-getters": { booleans: true }, "no-type-switch": true, "no-system-time": true },

  faults: [
    {
      story: "a session vanished up to a second early",
      rule: 1,
      hint: "How close to the expiry time does your live session get?",
      edits: [{ find: ">= this.expiresAt", replace: "> this.expiresAt - 1000" }],
    },
    {
      story: "a session was still dumped at its expiry time exactly",
      rule: 2,
      hint: "You have a before and an after. What lies between them?",
      edits: [{ find: ">= this.expiresAt", replace: "> this.expiresAt" }],
    },
    {
      story: "an expired session still said `done`, which made an empty row",
      rule: 2,
      hint: "Does your spec check that no fact is told, or that nothing is?",
      edits: [
        { find: "return; destination.acceptOwner", replace: "return destination.done(); destination.acceptOwner" },
      ],
    },
    {
      story: "the clock was read only when the session was created",
      rule: 2,
      hint: "Does time ever pass in your spec?",
      edits: [
        { find: "clock: Clock, )", replace: "clock: Clock, private readonly created = clock.now())" },
        { find: "this.clock.now()", replace: "this.created" },
      ],
    },
    {
      story: "a session that expired during its dump never said `done`",
      rule: 3,
      hint: "A destination can be slow. What if the clock moves while it listens?",
      edits: [{ find: "destination.done();", replace: "if (!this.hasExpired()) destination.done();" }],
    },
    {
      story: "an extension was counted from now instead of from the expiry time",
      rule: 4,
      hint: "Which expiry time does an extended session report?",
      edits: [{ find: "this.expiresAt +=", replace: "this.expiresAt = this.clock.now().getTime() +" }],
    },
    {
      story: "extending a session changed the caller's `Date`",
      rule: 4,
      hint: "Two sessions might be created with one `Date`. Who else sees an extension?",
      edits: [
        { find: "expiryTime: Date,", replace: "private readonly expiryTime: Date," },
        {
          find: "this.expiresAt += milliseconds;",
          replace: "this.expiryTime.setTime((this.expiresAt += milliseconds));",
        },
      ],
    },
    {
      story: "an extension brought an expired session back",
      rule: 5,
      hint: "Is every extension in your spec on time?",
      edits: [{ find: "if (this.hasExpired()) return; this.expiresAt", replace: "this.expiresAt" }],
    },
    {
      story: "a hidden session still said `done` to the destination",
      rule: 6,
      hint: "You watch the wrapped session. Who watches the destination?",
      edits: [
        {
          find: "this.session.dumpInto(destination);",
          replace: "this.session.dumpInto(destination); else destination.done();",
        },
      ],
    },
    {
      story: "a revealed session hid again after one dump",
      rule: 7,
      hint: "There are three destinations. Does the second see what the first saw?",
      edits: [
        { find: "this.session.dumpInto(destination);", replace: "this.session.dumpInto(destination); this.hide();" },
      ],
    },
    {
      story: "hiding a hidden session revealed it",
      rule: 8,
      hint: "Do `hide` and `reveal` always alternate in your spec?",
      edits: [{ find: "this.isHidden = true;", replace: "this.isHidden = !this.isHidden;" }],
    },
  ],

  alternatives: [
    {
      name: "null-session",
      differs:
        "hides by swapping in a session that says nothing, asks the clock twice and stays expired when the clock goes back",
    },
    {
      name: "same-date",
      differs: "tells the very `Date` that it was given, until it is extended",
      edits: [
        { find: "expiryTime: Date,", replace: "private readonly given: Date," },
        { find: "expiryTime.getTime()", replace: "given.getTime()" },
        {
          find: "new Date(this.expiresAt)",
          replace: "+this.given === this.expiresAt ? this.given : new Date(this.expiresAt)",
        },
      ],
    },
  ],
} satisfies Exercise;
