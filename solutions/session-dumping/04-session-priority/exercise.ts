import type { Exercise } from "@redbar/testkit/exercise";

const anyOrder = "A session may tell its facts in any order, as long as `done` comes last.";

export default {
  kind: "specify",

  hints: [
    "Suppose that every `acceptPriority` had an empty body. Which of your tests would go red, and why so few?",
    "`normal` is what you get when the priority is lost, so it proves the least. Use `it.each` for all three priorities: on each destination, and on `EscalatedSession`. Then dump a session with no priority after a `high` one.",
    "For sessions, write `expectConversation(destination).toBe(() => { inAnyOrder(() => { … }); destination.done(); })`. For rule 8, put `// @ts-expect-error` above `assertType<DumpDestination>(outdated)`, where `outdated` has the other four methods.",
  ],

  faults: [
    {
      story: "a session never told its priority",
      rule: 1,
      hint: "The compiler asks who implements a message. Who checks that it is sent?",
      edits: [{ find: "destination.acceptPriority(this.priority);", replace: "" }],
    },
    {
      story: "the priority was told after `done`, and so went to the next session",
      rule: 1,
      hint: "The facts may come in any order. May everything?",
      edits: [
        {
          find: "destination.acceptPriority(this.priority); destination.done();",
          replace: "destination.done(); destination.acceptPriority(this.priority);",
        },
      ],
    },
    {
      story: "every session told `normal`, whatever it was given",
      rule: 1,
      hint: "Which priority do the sessions in your spec have?",
      edits: [{ find: "acceptPriority(this.priority)", replace: 'acceptPriority("normal")' }],
    },
    {
      story: "a session that was given no priority told `low`",
      rule: 2,
      hint: "The constructor's last argument is optional.",
      edits: [{ find: 'Priority = "normal",', replace: 'Priority = "low",' }],
    },
    {
      story: "escalation made a `low` session `high`",
      rule: 3,
      hint: "One example can't tell one step up from a jump to the top.",
      edits: [{ find: 'low: "normal"', replace: 'low: "high"' }],
    },
    {
      story: "an escalated session lost its target",
      rule: 3,
      hint: "You check what escalation changes. What about all that it should not?",
      edits: [{ find: "(target) => destination.acceptTarget(target)", replace: "() => {}" }],
    },
    {
      story: "the screen marked `low` sessions like `normal` ones",
      rule: 4,
      hint: "How many of the marks has your spec seen?",
      edits: [{ find: 'low: ".."', replace: 'low: "--"' }],
    },
    {
      story: "the network got the scale of urgency reversed",
      rule: 5,
      hint: "The middle of a scale is the same from both ends.",
      edits: [{ find: "high: 1, normal: 5, low: 9", replace: "high: 9, normal: 5, low: 1" }],
    },
    {
      story: "`acceptPriority` had an empty body, which satisfied the compiler",
      rule: 6,
      hint: "Could your test pass on the default alone?",
      edits: [{ find: "this.told.priority = priority;", replace: "" }],
    },
    {
      story: "storage wrote `normal` for every session",
      rule: 6,
      hint: "The priority reaches one destination. Does it reach each?",
      edits: [{ find: "expiryTime, priority]", replace: 'expiryTime, "normal"]' }],
    },
    {
      story: "an older session inherited the priority of the one before it",
      rule: 7,
      hint: "Does any destination in your spec hear a second session?",
      edits: [{ find: "this.told = {};", replace: "" }],
    },
    {
      story: "`acceptPriority` was made optional, so that a destination could forget it",
      rule: 8,
      hint: "No test that runs can see this one. What should the compiler refuse?",
      typesOnly: true,
      edits: [
        { find: "acceptPriority(priority: Priority): void;", replace: "acceptPriority?(priority: Priority): void;" },
        { find: "acceptPriority(this.priority)", replace: "acceptPriority?.(this.priority)" },
        { find: "acceptPriority(STEP_UP", replace: "acceptPriority?.(STEP_UP" },
      ],
    },
  ],

  alternatives: [{ name: "priority-first", differs: "tells the facts in the opposite order, and copies the date" }],

  excused: [
    { operator: "CallOrder", code: "destination.acceptOwner(this.owner)", reason: anyOrder },
    { operator: "CallOrder", code: "destination.acceptTarget(this.target)", reason: anyOrder },
    { operator: "CallOrder", code: "destination.acceptExpiryTime(this.expiryTime)", reason: anyOrder },
  ],
} satisfies Exercise;
