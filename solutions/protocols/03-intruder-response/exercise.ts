import type { Exercise } from "@redbar/testkit/exercise";

export default {
  kind: "refactor",

  hints: [
    "A keypad knows that someone is guessing codes. Why should it know that the site has sirens?",
    "Specify the script once, for `Lockdown`, as one conversation over four mocks, and once more for each step that can throw. Every other class then needs a `mock<IntruderResponse>` and a test of *when* it speaks.",
    "`Lockdown` has all three steps inside one `try`; its `catch` cuts the power and throws again. `OncePerZone` is an `IntruderResponse` that holds another one and a `Set` of zones, and adds a zone only after the response has returned.",
  ],

  faults: [
    {
      story: "the sirens warned the intruder while the gates were still open",
      rule: 1,
      hint: "Three peers each hear one message. Does anything check who hears first?",
      edits: [
        { find: "this.gates.close(); this.sirens.sound();", replace: "this.sirens.sound(); this.gates.close();" },
      ],
    },
    {
      story: "the special forces were called at less than top priority",
      rule: 1,
      hint: "Does anything check all that the special forces are told?",
      edits: [{ find: 'callTo(zone, "top")', replace: 'callTo(zone, "urgent")' }],
    },
    {
      story: "the power was cut after a lockdown that had worked",
      rule: 1,
      hint: "One peer should hear nothing on a good day.",
      edits: [
        { find: "catch (failure) { this.power.cut(); throw failure; }", replace: "finally { this.power.cut(); }" },
      ],
    },
    {
      story: "the power stayed on when the gates failed",
      rule: 2,
      hint: "One of the old copies has exactly this bug. Which steps fail in your spec?",
      edits: [{ find: "try { this.gates.close();", replace: "this.gates.close(); try {" }],
    },
    {
      story: "the power stayed on when the special forces could not be called",
      rule: 2,
      hint: "Does every step fail somewhere in your spec?",
      edits: [
        { find: 'this.forces.callTo(zone, "top");', replace: "" },
        { find: "throw failure; }", replace: 'throw failure; } this.forces.callTo(zone, "top");' },
      ],
    },
    {
      story: "an intruder of exactly 30 kg was treated as a fox",
      rule: 3,
      hint: "Which is the lightest thing that counts?",
      edits: [{ find: ">= LIGHTEST_PERSON_KG", replace: "> LIGHTEST_PERSON_KG" }],
    },
    {
      story: "a panic button worked only once",
      rule: 4,
      hint: "People in a panic press more than once.",
      edits: [
        {
          find: "press(): void {",
          replace: "private pressed = false; press(): void { if (this.pressed) return; this.pressed = true;",
        },
      ],
    },
    {
      story: "the third wrong code released the lock",
      rule: 5,
      hint: "What has the lock heard by the time the alarm is raised?",
      edits: [{ find: "=== TRIES) {", replace: "=== TRIES) { this.lock.release();" }],
    },
    {
      story: "wrong codes added up across a right one",
      rule: 6,
      hint: 'What does "in a row" rule out?',
      edits: [{ find: "this.wrongInARow = 0; this.lock.release();", replace: "this.lock.release();" }],
    },
    {
      story: "a keypad never raised a second alarm",
      rule: 6,
      hint: "What if the intruder goes on guessing?",
      edits: [{ find: "=== TRIES) { this.wrongInARow = 0;", replace: "=== TRIES) {" }],
    },
    {
      story: "an alarm in one zone silenced all the others",
      rule: 7,
      hint: "How many zones does your site have?",
      edits: [{ find: "this.answered.has(zone)", replace: "this.answered.size > 0" }],
    },
    {
      story: "the all-clear for one zone cleared them all",
      rule: 8,
      hint: "What about a zone that was not cleared?",
      edits: [{ find: "this.answered.delete(zone);", replace: "this.answered.clear();" }],
    },
    {
      story: "the all-clear for a zone with no alarm cleared another zone",
      rule: 8,
      hint: "Has every zone that your spec clears had an alarm before?",
      edits: [
        {
          find: "this.answered.delete(zone);",
          replace: "const zones = [...this.answered]; this.answered.delete(zones.splice(zones.indexOf(zone), 1)[0]);",
        },
      ],
    },
    {
      story: "a response that had failed was never tried again",
      rule: 9,
      hint: "What happens at the alarm after a failure?",
      edits: [
        {
          find: "this.response.intruderIn(zone); this.answered.add(zone);",
          replace: "this.answered.add(zone); this.response.intruderIn(zone);",
        },
      ],
    },
  ],

  alternatives: [
    {
      name: "marks-first",
      differs:
        "marks a zone before it responds and unmarks it on failure, throws both errors when the power fails too, and restarts the count of wrong codes only once the lock or the response has returned",
    },
  ],

  design: { "no-repeated-script": true, "no-peer-creation": true },

  wrong: [
    {
      name: "old-code-left",
      dodges: "writes `Lockdown`, and leaves the three old copies of the script",
      refusedBy: "clean",
      keeps: ["src/old"],
    },
    {
      name: "script-in-each-branch",
      dodges: "writes the script a second time, for one zone",
      refusedBy: "clean",
      edits: [
        {
          file: "src/lockdown.ts",
          find: "intruderIn(zone: string): void { try {",
          replace: `intruderIn(zone: string): void { if (zone === "drill") { this.gates.close(); this.sirens.sound(); this.forces.callTo(zone, "top"); return; } try {`,
        },
      ],
    },
  ],
} satisfies Exercise;
