import type { Exercise } from "@redbar/testkit/exercise";

const office = "office: dependingOnTimeOfDay({ byDay: calls(guards), byNight: makesLoudNoise() }),";
const storage = "storage: both(calls(guards), makesLoudNoise()),";
const laboratory = "laboratory: dependingOnTimeOfDay({ byNight: both(calls(guards, police), makesLoudNoise()) }),";

export default {
  kind: "refactor",

  hints: [
    "How would the head of security say each building aloud? Which `new` does each of those words stand for?",
    "Most words are one line around one `new`. `allOf` is `both` applied again and again, starting from `NoAlarm`, and `calls` is an `allOf`. For the campus, hand out another mock siren at each `installSiren`, or write a small language of your own that lists an alarm's steps.",
    "`allOf` is `alarms.reduce(both, new NoAlarm())`, and a part that is left out defaults to `new NoAlarm()`. Call `makesLoudNoise()` again for each building. To specify that, trigger all four at night and check that four different sirens started.",
  ],

  faults: [
    {
      story: "every loud alarm shared one siren",
      rule: 1,
      hint: "Does any test say the same word twice?",
      edits: [
        { find: "const both =", replace: "let loud: Alarm | undefined; const both =" },
        {
          find: "new LoudAlarm(equipment.installSiren())",
          replace: "(loud ??= new LoudAlarm(equipment.installSiren()))",
        },
      ],
    },
    {
      story: "a siren was not installed until its alarm was first used",
      rule: 1,
      hint: "A word and its alarm run at different times. Which of them should install the siren?",
      edits: [
        {
          find: "new LoudAlarm(equipment.installSiren())",
          replace:
            "{ let loud: Alarm | undefined; const installed = () => (loud ??= new LoudAlarm(equipment.installSiren())); return { trigger: () => installed().trigger(), disable: () => installed().disable() }; }",
        },
      ],
    },
    {
      story: "numbers after the second were never called",
      rule: 2,
      hint: "Are two enough to stand for many?",
      edits: [{ find: "numbers.map(", replace: "numbers.slice(0, 2).map(" }],
    },
    {
      story: "`both` triggered its second alarm first",
      rule: 3,
      hint: "It checks that both are triggered. Does anything check when?",
      edits: [{ find: "return { both,", replace: "return { both: (first, second) => both(second, first)," }],
    },
    {
      story: "`allOf` threw an error when it had no alarms",
      rule: 4,
      hint: "How few is any number?",
      edits: [{ find: "reduce(both, new NoAlarm())", replace: "reduce(both)" }],
    },
    {
      story: "the time of day was looked up when the alarm was made",
      rule: 5,
      hint: "A word runs once, and its alarm runs for years. Does time pass in between?",
      edits: [
        {
          find: "new DayNightAlarm(equipment.timeOfDay, byDay, byNight)",
          replace:
            "((night) => new DayNightAlarm({ isNight: () => night }, byDay, byNight))(equipment.timeOfDay.isNight())",
        },
      ],
    },
    {
      story: "with no night alarm, the day alarm was triggered at night too",
      rule: 6,
      hint: "There are two parts that can be left out.",
      edits: [{ find: "byNight = new NoAlarm()", replace: "byNight = byDay" }],
    },
    {
      story: "the office's day and night were swapped in the rewrite",
      rule: 7,
      hint: "Is each old building specified in its new words?",
      edits: [
        {
          find: "byDay: calls(guards), byNight: makesLoudNoise()",
          replace: "byNight: calls(guards), byDay: makesLoudNoise()",
        },
      ],
    },
    {
      story: "the guards' building called the guards",
      rule: 7,
      hint: "Two buildings are nearly the same. Does your spec see the difference?",
      edits: [{ find: "calls(police)", replace: "calls(guards)" }],
    },
    {
      story: "the laboratory raised the alarm by day too",
      rule: 8,
      hint: "When should the new building keep quiet?",
      edits: [{ find: laboratory, replace: "laboratory: both(calls(guards, police), makesLoudNoise())," }],
    },
    {
      story: "a repeated phrase was put in a variable, so that two buildings shared a siren",
      rule: 9,
      hint: "Each building is right when you look at it alone.",
      edits: [
        { find: "= language;", replace: "= language; const loud = makesLoudNoise();" },
        { find: storage, replace: "storage: both(calls(guards), loud)," },
        { find: "both(calls(police), makesLoudNoise())", replace: "both(calls(police), loud)" },
      ],
    },
  ],

  alternatives: [
    {
      name: "plain-objects",
      differs: "disables last to first, installs the sirens in another order, and says the same in other words",
      edits: [
        { find: office, replace: "" },
        { find: storage, replace: "storage: language.allOf(calls(guards), makesLoudNoise())," },
        {
          find: laboratory,
          replace: `laboratory: dependingOnTimeOfDay({ byDay: language.allOf(), byNight: language.allOf(calls(guards), calls(police), makesLoudNoise()) }), ${office}`,
        },
      ],
    },
  ],

  design: { "no-peer-creation": true },

  wrong: [
    {
      name: "old-code-left",
      dodges: "adds the words, and leaves the campus that creates its own alarms",
      refusedBy: "clean",
      keeps: ["src/old"],
    },
    {
      name: "checks-the-words",
      dodges: "specifies the campus by which words were called",
      refusedBy: "fair",
    },
  ],
} satisfies Exercise;
