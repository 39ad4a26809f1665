import type { Run, TestResult } from "@redbar/mutation";
import { seed } from "../context.js";
import { aboutTest, subjectOf } from "../running/failures.js";
import type { Finding } from "../verdict.js";
import { baseline } from "./correct-code.js";
import { type Fact, fact } from "./fact.js";
import { ownRun } from "./own-work.js";

/** In local time: the last minutes of a year on a weekend, a summer night, and a working day on 29 February. */
const otherTimes = [new Date(2033, 11, 31, 23, 30), new Date(2035, 5, 13, 4, 10), new Date(2036, 1, 29, 13, 0)];

const causes = {
  order: ["the order of the tests", "Give each test its own objects, so that none leans on what another left behind."],
  seed: ["chance", "Constrain the values that matter, such as `Any.integer({ min, max })`, or state them outright."],
  time: ["the time or the date", "Hand the code a clock that the test sets."],
};

/** Tests whose result changes with their order, the seed or the time, on the very same code. */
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
    otherTimes.map(async (time, index) => {
      const reversed = index === 0;
      const otherSeed = { seed: seed + index + 1 };
      const otherTime = { ...otherSeed, clockShiftMs: time.getTime() - Date.now() };
      const tests = await flipped({ ...otherTime, reversed });
      if (tests.length === 0) return [];
      return [
        ...(reversed ? blame(await flipped({ reversed }), "order") : []),
        ...blame(await flipped(otherSeed), "seed"),
        ...blame(reversed ? await flipped(otherTime) : tests, "time"),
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
