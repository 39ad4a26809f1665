import type { Exercise } from "@redbar/testkit/exercise";

const disablingBoth = "this.byDay.disable(); this.byNight.disable();";
const storage = "new HybridAlarm(new SilentAlarm(site.phone, site.guardsNumber), new LoudAlarm(site.siren))";
const office =
  "new DayNightAlarm(site.timeOfDay, new SilentAlarm(site.phone, site.guardsNumber), new LoudAlarm(site.siren))";
const anyOrder = "The brief leaves open the order in which two alarms are disabled.";

export default {
  kind: "build",

  hints: [
    "What does `HybridAlarm` need to know about its two parts? If its test mentions a siren or a phone, it knows too much.",
    "Give the composite alarms two `mock<Alarm>()`, and specify the conversation with both: `toBe` where the order is a rule, `toBeInAnyOrder` where it is open. Stub `isNight`, and change its answer between two triggers of one alarm.",
    "The office is `new DayNightAlarm(site.timeOfDay, new SilentAlarm(site.phone, site.guardsNumber), new LoudAlarm(site.siren))`. Specify each building by what its phone and siren hear, once by day and once by night, and let night fall after an alarm is made.",
  ],

  faults: [
    {
      story: "disabling a loud alarm started the siren again",
      rule: 1,
      hint: "An alarm has two methods. Does each have a test?",
      edits: [{ find: "this.siren.stop();", replace: "this.siren.start();" }],
    },
    {
      story: "disabling a silent alarm called the number again",
      rule: 2,
      hint: "Doing nothing is a behaviour too.",
      edits: [{ find: "// A call can't be taken back.", replace: "this.phone.call(this.number);" }],
    },
    {
      story: "a hybrid alarm disabled only its first part",
      rule: 3,
      hint: "Who has to hear that it is over?",
      edits: [{ find: "this.second.disable();", replace: "" }],
    },
    {
      story: "day and night were swapped",
      rule: 4,
      hint: "It checks that an alarm is triggered. Does anything check which?",
      edits: [{ find: "this.byNight : this.byDay", replace: "this.byDay : this.byNight" }],
    },
    {
      story: "an alarm that was first triggered by day never noticed nightfall",
      rule: 4,
      hint: "Does time ever pass in the life of one alarm in your spec?",
      edits: [
        {
          find: "trigger(): void { const alarm =",
          replace: "private chosen?: Alarm; trigger(): void { const alarm = this.chosen ??=",
        },
      ],
    },
    {
      story: "only the alarm for the current time of day was disabled",
      rule: 5,
      hint: "The siren started at night, and the guard arrives at dawn.",
      edits: [{ find: disablingBoth, replace: "(this.timeOfDay.isNight() ? this.byNight : this.byDay).disable();" }],
    },
    {
      story: "disabling the missing alarm threw an error",
      rule: 6,
      hint: "Even an alarm that does nothing gets both messages.",
      edits: [{ find: "disable(): void {}", replace: 'disable(): void { throw new Error("Not implemented yet"); }' }],
    },
    {
      story: "the office called the police",
      rule: 7,
      hint: "Could your spec tell the two numbers apart?",
      edits: [
        {
          find: "site.timeOfDay, new SilentAlarm(site.phone, site.guardsNumber)",
          replace: "site.timeOfDay, new SilentAlarm(site.phone, site.policeNumber)",
        },
      ],
    },
    {
      story: "the storage made its noise before it called for help",
      rule: 8,
      hint: "Right parts can be plugged together the wrong way round.",
      edits: [
        {
          find: storage,
          replace: "new HybridAlarm(new LoudAlarm(site.siren), new SilentAlarm(site.phone, site.guardsNumber))",
        },
      ],
    },
    {
      story: "the storage was unguarded by day",
      rule: 8,
      hint: 'How many times of day does "at any time" take to specify?',
      edits: [{ find: storage, replace: `new DayNightAlarm(site.timeOfDay, new NoAlarm(), ${storage})` }],
    },
    {
      story: "the guards' building called the guards",
      rule: 9,
      hint: "Two buildings are nearly the same. Does your spec see the difference?",
      edits: [{ find: "site.policeNumber", replace: "site.guardsNumber" }],
    },
    {
      story: "the canteen called the guards at lunchtime",
      rule: 10,
      hint: "The siren is not the only thing that should keep quiet.",
      edits: [{ find: "new NoAlarm()", replace: "new SilentAlarm(site.phone, site.guardsNumber)" }],
    },
    {
      story: "the office's alarm was chosen when it was installed",
      rule: 11,
      hint: "Does the sun ever set between making a building's alarm and triggering it?",
      edits: [
        {
          find: office,
          replace:
            "site.timeOfDay.isNight() ? new LoudAlarm(site.siren) : new SilentAlarm(site.phone, site.guardsNumber)",
        },
      ],
    },
  ],

  alternatives: [
    {
      name: "last-in-first-out",
      differs:
        "disables alarms in the opposite order, asks the time twice, and builds the office's and the storage's alarms from other parts",
      edits: [
        { find: storage, replace: `new HybridAlarm(new NoAlarm(), ${storage})` },
        { find: office, replace: `new HybridAlarm(${office}, new NoAlarm())` },
      ],
    },
  ],

  excused: [
    { operator: "CallOrder", code: "this.first.disable()", reason: anyOrder },
    { operator: "CallOrder", code: "this.byDay.disable()", reason: anyOrder },
  ],

  design: {
    "no-peer-creation": true,
    "no-type-switch": true,
    "only-compose": { functions: ["officeAlarm", "storageAlarm", "guardsBuildingAlarm", "canteenAlarm"] },
    "specify-alone": { types: ["HybridAlarm", "DayNightAlarm"] },
  },
} satisfies Exercise;
