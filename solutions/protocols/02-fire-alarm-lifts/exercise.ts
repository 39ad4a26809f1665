import type { Exercise } from "@redbar/testkit/exercise";

export default {
  kind: "specify",

  hints: [
    "Shuffle the lines of `park` in your head, or delete its `await`. Which assertion would notice? And how many lifts does the building in your spec have?",
    "Replace `toHaveBeenCalled` with one `expectConversation(lift).toBe(…)` for each lift, since the order between lifts is open. Then make each of the three steps fail in turn, and look at what the lift hears and at what the panel hears.",
    "An unstubbed lift arrives at once, which hides every mistake about waiting. Stub `goToBottomFloor` with `aJourney().arrival`, call `recall()` without awaiting it, `await untilIdle()`, and look at that lift, its neighbours and the panel. Let another lift fail before you `end()` the journey.",
  ],

  faults: [
    {
      story: "the power was cut before the door opened",
      rule: 1,
      hint: "It checks that each message is sent. Does anything check when?",
      edits: [{ find: "lift.openDoor(); lift.cutPower();", replace: "lift.cutPower(); lift.openDoor();" }],
    },
    {
      story: "only the first lift was recalled",
      rule: 1,
      hint: "How many lifts does the building in your spec have?",
      edits: [{ find: "this.lifts.map(", replace: "this.lifts.slice(0, 1).map(" }],
    },
    {
      story: "a door opened between floors",
      rule: 2,
      hint: "The lifts in your spec arrive at once. Real ones take a while.",
      edits: [
        {
          find: "await lift.goToBottomFloor(); lift.openDoor();",
          replace: "const arrival = lift.goToBottomFloor(); lift.openDoor(); await arrival;",
        },
      ],
    },
    {
      story: "the lifts came down one at a time",
      rule: 3,
      hint: "While one lift takes its time, what have the others heard?",
      edits: [
        {
          find: "await Promise.all(this.lifts.map((lift) => this.park(lift)));",
          replace: "for (const lift of this.lifts) await this.park(lift);",
        },
      ],
    },
    {
      story: "a stuck door was not reported",
      rule: 4,
      hint: "The motor is not the only part that can fail.",
      edits: [{ find: "lift.openDoor();", replace: "try { lift.openDoor(); } catch { return; }" }],
    },
    {
      story: "a lift that would not switch off was not reported",
      rule: 4,
      hint: "Does every step fail somewhere in your spec?",
      edits: [{ find: "lift.cutPower();", replace: "try { lift.cutPower(); } catch { return; }" }],
    },
    {
      story: "the panel was told the wrong lift",
      rule: 4,
      hint: "With one lift in the building, any report is about the right one.",
      edits: [{ find: "outOfOrder(lift, cause)", replace: "outOfOrder(this.lifts[0], cause)" }],
    },
    {
      story: "a stuck lift lost its power with people inside",
      rule: 5,
      hint: "The panel hears of a failure. What does the lift hear after it?",
      edits: [
        {
          find: "await lift.goToBottomFloor();",
          replace: "try { await lift.goToBottomFloor(); } catch (cause) { lift.cutPower(); throw cause; }",
        },
      ],
    },
    {
      story: "the power was cut behind a stuck door",
      rule: 5,
      hint: "What does a lift hear after its second step fails?",
      edits: [
        { find: "lift.openDoor(); lift.cutPower();", replace: "try { lift.openDoor(); } finally { lift.cutPower(); }" },
      ],
    },
    {
      story: "one lift's failure stopped the others",
      rule: 6,
      hint: "Does a working lift in your spec ever arrive after a broken one has failed?",
      edits: [
        { find: "async recall()", replace: "private calledOff = false; async recall()" },
        { find: "lift.openDoor();", replace: "if (this.calledOff) return; lift.openDoor();" },
        { find: "} catch (cause) {", replace: "} catch (cause) { this.calledOff = true;" },
      ],
    },
    {
      story: "the end was announced as soon as the quickest lift was parked",
      rule: 7,
      hint: "What has the panel heard while one lift is down and another is not?",
      edits: [{ find: "await Promise.all(", replace: "if (this.lifts.length > 0) await Promise.race(" }],
    },
    {
      story: "the panel of a building with no lifts waited forever",
      rule: 7,
      hint: "What is the smallest building?",
      edits: [{ find: "await Promise.all(", replace: "if (this.lifts.length === 0) return; await Promise.all(" }],
    },
  ],

  alternatives: [
    {
      name: "reports-at-the-end",
      differs:
        "starts with the last lift, reports failures once all the others are parked, and ignores a panel that throws",
    },
  ],
} satisfies Exercise;
