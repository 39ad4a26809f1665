import type { Run, TestResult } from "@redbar/mutation";
import { seed } from "../context.js";
import { aboutTest, subjectOf } from "../running/failures.js";
import type { Finding } from "../verdict.js";
import { baseline } from "./correct-code.js";
import { type Fact, fact } from "./fact.js";
import { ownRun } from "./own-work.js";

/** The last minutes of a year on a weekend, a summer night, and a working day on 29 February, each in another place. */
const elsewhere = [
  { time: "2033-12-31T23:30Z", timeZone: "America/St_Johns", locale: "de-DE" },
  { time: "2035-06-13T04:10Z", timeZone: "Pacific/Kiritimati", locale: "tr-TR" },
  { time: "2036-02-29T13:00Z", timeZone: "Europe/Warsaw", locale: "sv-SE" },
];

const causes = {
  order: [
    "the order of the tests",
    "Give each test its own objects, so that none depends on what another left behind.",
  ],
  seed: ["chance", "Limit the values that matter, as in `Any.integer({ min, max })`, or write them out."],
  time: ["the time or the date", "Hand the code a clock that the test sets."],
  zone: ["the machine's time zone", 'Write times in UTC, such as `new Date("2031-03-09T00:00Z")`.'],
  locale: ["the machine's language", "Name the locale in calls such as `toLocaleString`, or write the text out."],
};

/** Tests whose result changes with their order, the seed, the time or the place, on the very same code. */
export const blinkingTests: Fact<Finding[]> = fact(async (context) => {
  const { version, run, obstacle } = await (context.exercise.answers ? baseline : onOwnCode)(context);
  if (obstacle) return [];
  const flipped = async (changes: Partial<Run>): Promise<TestResult[]> => {
    const { tests } = await context.run(version, { ...changes, detailed: false });
    const ranOtherwise = ({ id, state }: TestResult): boolean =>
      tests.some((test) => test.id === id && test.state !== state && test.failure?.cause !== "timeout");
    return run.tests.filter(ranOtherwise);
  };
  const blame = (tests: TestResult[], cause: keyof typeof causes) => tests.map((test) => ({ test, cause }));

  // Most specs never blink, so a probe changes all that it can at once, and only then is each change tried alone.
  const probes = await Promise.all(
    elsewhere.map(async ({ time, timeZone, locale }, index) => {
      const reversed = index === 0;
      const otherSeed = { seed: seed + index + 1 };
      const otherTime = { ...otherSeed, clockShiftMs: Date.parse(time) - Date.now() };
      const tests = await flipped({ ...otherTime, reversed, timeZone, locale });
      if (tests.length === 0) return [];
      return [
        ...(reversed ? blame(await flipped({ reversed }), "order") : []),
        ...blame(await flipped(otherSeed), "seed"),
        ...blame(await flipped(otherTime), "time"),
        ...blame(await flipped({ locale }), "locale"),
        ...blame(reversed ? await flipped({ ...otherTime, timeZone }) : tests, "zone"),
      ];
    }),
  );
  return probes
    .flat()
    .filter(({ test }, index, all) => index === all.findIndex((each) => each.test === test))
    .map(({ test, cause }) => ({
      code: "blinking",
      message: `${subjectOf(test)} blinks: its result depends on ${causes[cause][0]}. People soon learn to ignore a test like that.`,
      remedy: causes[cause][1],
      ...aboutTest(test),
    }));
});

const onOwnCode: typeof baseline = async (context) => {
  const run = await ownRun(context);
  const hangs = run.stall || run.tests.some(({ failure }) => failure?.cause);
  return { version: context.version(context.files), run, obstacle: hangs ? "a test never ends" : undefined };
};
