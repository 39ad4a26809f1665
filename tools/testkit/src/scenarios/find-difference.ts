import fc from "fast-check";
import { CallLog } from "./call-log.js";
import { FakeTime } from "./fake-time.js";
import { firstMismatch, type Mismatch } from "./mismatch.js";
import { play } from "./play.js";
import type { Difference, PlayOptions, Scenario } from "./scenario.js";

const usualRuns = 60;
/** Shrinking is bounded by a count, since a time would make the result depend on the machine. */
const mostShrinks = 600;
const mostCalls = 20;
const longestCall = 140;

/** The same code and seed always give the same difference. */
export async function findDifference(
  scenario: Scenario,
  versions: { theirs: unknown; reference: unknown },
  { seed, shrink = false, rule }: Omit<PlayOptions, "seeds"> & { seed: number },
): Promise<Difference | undefined> {
  const time = new FakeTime(scenario.realTime === true);
  const mismatchOn = async (input: unknown, log?: CallLog): Promise<Mismatch | undefined> => {
    const expected = await play(scenario, versions.reference, input, time);
    const own = firstMismatch(expected, expected)?.lines[0] ?? expected.stopped;
    if (own) throw new Error(`The scenario fails on the reference. ${own}\nIts input: ${new CallLog().show(input)}`);
    return firstMismatch(await play(scenario, versions.theirs, input, time, log), expected, rule);
  };

  let smallest: { input: unknown; mismatch: Mismatch } | undefined;
  let shrinks = 0;
  const agree = async (input: unknown): Promise<boolean> => {
    if (smallest && ++shrinks > mostShrinks) return true;
    const mismatch = await mismatchOn(input);
    if (mismatch) smallest = { input, mismatch };
    return !mismatch;
  };
  try {
    const examples = (scenario.examples ?? []).map((input): [unknown] => [input]);
    const settings = { seed, examples, numRuns: examples.length + (scenario.runs ?? usualRuns), endOnFailure: !shrink };
    const { failed, errorInstance } = await fc.check(fc.asyncProperty(scenario.input, agree), settings);
    if (failed && !smallest) throw errorInstance;
    if (!smallest) return undefined;

    // The proxies of the log may change what the code does. Then the input has to stand in for the calls.
    const { input, mismatch } = smallest;
    const log = new CallLog();
    const logged = await mismatchOn(input, log);
    const isFaithful = logged?.lines.join() === mismatch.lines.join();
    const calls = isFaithful ? log.lines.slice(0, logged.calls) : [`// with ${log.show(input)}`];
    return { rule: mismatch.rule, calls: shortened(calls), lines: mismatch.lines };
  } finally {
    time.restore();
  }
}

function shortened(calls: readonly string[]): string[] {
  const lines = calls.map((line) => (line.length > longestCall ? `${line.slice(0, longestCall)}…` : line));
  if (lines.length <= mostCalls) return lines;
  const half = mostCalls / 2;
  return [...lines.slice(0, half), `// … ${lines.length - mostCalls} more lines`, ...lines.slice(-half)];
}
