import type { TestResult } from "@redbar/mutation";
import type { CheckContext } from "../context.js";
import { onBrokenCode } from "./broken-code.js";
import { baseline } from "./correct-code.js";
import { type Fact, fact } from "./fact.js";

/** Which tests fail on which faults. */
export interface FaultCatchers {
  /** In the order of the exercise's faults. */
  catchers: TestResult[][];
  /** What a test is about: the rules of the faults that it alone catches. */
  rulesOf(test: TestResult): number[];
}

/** Each row of an `it.each` is a test, since it fails alone and under its own title. */
export const catchersByRow: Fact<FaultCatchers> = fact((context) =>
  faultCatchers(context, (one, other) => one.id === other.id),
);

/** The rows of an `it.each` count as one test, since they are written and changed together. */
export const catchersByTable: Fact<FaultCatchers> = fact((context) =>
  faultCatchers(context, (one, other) => one.file === other.file && one.line === other.line),
);

async function faultCatchers(
  context: CheckContext,
  countAsOne: (one: TestResult, other: TestResult) => boolean,
): Promise<FaultCatchers> {
  const faults = context.exercise.answers?.faults ?? [];
  const { tests } = (await baseline(context)).run;
  const testOf = (id: string): TestResult | undefined => {
    const test = tests.find((each) => each.id === id);
    return test && tests.find((each) => countAsOne(each, test));
  };
  const outcomes = (await onBrokenCode(context)).faults;
  const catchers = outcomes.map(({ caughtBy }) => [...new Set(caughtBy.flatMap((id) => testOf(id) ?? []))]);
  const rulesOf = (test: TestResult): number[] => {
    const caughtAlone = faults.filter((_, index) => catchers[index]?.length === 1 && catchers[index][0] === test);
    return [...new Set(caughtAlone.map(({ rule }) => rule))].sort((one, other) => one - other);
  };
  return { catchers, rulesOf };
}
