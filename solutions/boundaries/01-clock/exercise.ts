import type { Exercise } from "@redbar/testkit/exercise";

const touching = "if (!this.isExpired()) this.touchedAt = this.clock.now();";

export default {
  kind: "refactor",

  hints: [
    "What does each class really want to know about time? And which moments could your spec visit, if it chose them?",
    "Stub `timeline.isPast.calledWith(end)` for the guest, and `clock.now` for the timeline. Don't script the member's clock with `mockReturnValueOnce`, which counts the readings: `advance` a `SettableClock`. Visit each limit exactly, and then one millisecond later.",
    "`MemberSession` reads the clock in its constructor and keeps two moments, `createdAt` and `touchedAt`. `isExpired` compares the time since each with its limit, and `touch` moves only the second, unless the session is expired. In a test of one limit, make the other huge. Ask each object twice, with time moving in between.",
  ],

  faults: [
    {
      story: "a guest session remembered its first answer, and so never expired",
      rule: 1,
      hint: "Is any guest of yours asked twice?",
      edits: [
        { find: "export class GuestSession {", replace: "export class GuestSession { private answer?: boolean;" },
        {
          find: "return this.timeline.isPast(this.end);",
          replace: "return (this.answer ??= this.timeline.isPast(this.end));",
        },
      ],
    },
    {
      story: "a guest session asked about the day of its end, and not the moment",
      rule: 1,
      hint: "Would your stub give the same answer to a different question?",
      edits: [{ find: "isPast(this.end)", replace: "isPast(new Date(this.end.toISOString().slice(0, 10)))" }],
    },
    {
      story: "a moment was already past at that very millisecond",
      rule: 2,
      hint: "You choose what the clock says. Have you tested the exact moment?",
      edits: [{ find: "this.clock.now() > moment", replace: "this.clock.now() >= moment" }],
    },
    {
      story: "the timeline read the clock once, and used that time from then on",
      rule: 3,
      hint: "Does the clock ever move during a timeline's life?",
      edits: [
        { find: "implements Timeline {", replace: "implements Timeline { private now?: Date;" },
        { find: "this.clock.now() > moment", replace: "(this.now ??= this.clock.now()) > moment" },
      ],
    },
    {
      story: "a member was logged out at exactly the idle limit",
      rule: 4,
      hint: "A spec that sleeps can't visit the last millisecond. Yours can.",
      edits: [{ find: "> this.limits.idleMs", replace: ">= this.limits.idleMs" }],
    },
    {
      story: "each touch added a whole idle limit, so an active member saved up time",
      rule: 5,
      hint: "It checks that a touch makes a session last. Does anything check how long?",
      edits: [
        {
          find: "this.touchedAt = this.clock.now();",
          replace: "this.touchedAt = new Date(this.touchedAt.getTime() + this.limits.idleMs);",
        },
      ],
    },
    {
      story: "asking whether a session had expired kept it alive",
      rule: 5,
      hint: "Ask, let a little time pass, and ask again.",
      edits: [
        { find: "return this.msSince(this.touchedAt)", replace: "const expired = this.msSince(this.touchedAt)" },
        {
          find: "> this.limits.lifetimeMs;",
          replace: "> this.limits.lifetimeMs; if (!expired) this.touchedAt = this.clock.now(); return expired;",
        },
      ],
    },
    {
      story: "a touch brought an expired session back",
      rule: 6,
      hint: "Your members always come back in time.",
      edits: [{ find: touching, replace: "this.touchedAt = this.clock.now();" }],
    },
    {
      story: "the lifetime was counted from the last touch, so an active member stayed for ever",
      rule: 7,
      hint: "Has the member whose lifetime ends ever been active?",
      edits: [{ find: "this.msSince(this.createdAt)", replace: "this.msSince(this.touchedAt)" }],
    },
    {
      story: "the system clock gave the time at which it was created",
      rule: 8,
      hint: "Even an adapter of one line can be wrong. Read it twice.",
      edits: [
        { find: "implements Clock {", replace: "implements Clock { private readonly time = new Date();" },
        { find: "return new Date();", replace: "return this.time;" },
      ],
    },
  ],

  alternatives: [
    {
      name: "deadlines",
      differs:
        "keeps a member's deadline, reads the clock more or less often, and hands the timeline a copy of the date",
      edits: [
        { find: "isPast(this.end)", replace: "isPast(new Date(this.end))" },
        {
          find: "this.clock.now() > moment",
          replace: "[this.clock.now(), this.clock.now()].every((now) => now > moment)",
        },
      ],
    },
  ],

  design: { "no-system-time": true, "fake-time-only-for": { types: ["SystemClock"] } },
  smells: ["no-real-time"],

  wrong: [
    {
      name: "fake-timers",
      dodges: "specifies a session by changing the machine's time",
      refusedBy: "clean",
    },
    {
      name: "old-code-left",
      dodges: "writes the new classes, and leaves the old ones to read the machine's time",
      refusedBy: "clean",
      keeps: ["src/old"],
    },
  ],
} satisfies Exercise;
