import type { TestResult } from "@redbar/mutation";
import { onBrokenCode } from "./broken-code.js";
import { baseline } from "./correct-code.js";
import { type Fact, fact } from "./fact.js";

/** Which tests fail on which faults. The rows of an `it.each` count as one test. */
export interface FaultCatchers {
  /** In the order of the exercise's faults. */
  catchers: TestResult[][];
  /** What a test is about: the rules of the faults that it alone catches. */
  rulesOf(test: TestResult): number[];
}

export const faultCatchers: Fact<FaultCatchers> = fact(async (context) => {
  const faults = context.exercise.answers?.faults ?? [];
  const { tests } = (await baseline(context)).run;
  const firstRowOf = (id: string): TestResult | undefined => {
    const test = tests.find((each) => each.id === id);
    return tests.find(({ file, line }) => file === test?.file && line === test.line);
  };
  const outcomes = (await onBrokenCode(context)).faults;
  const catchers = outcomes.map(({ caughtBy }) => [...new Set(caughtBy.flatMap((id) => firstRowOf(id) ?? []))]);
  const rulesOf = (test: TestResult): number[] => {
    const caughtAlone = faults.filter((_, index) => catchers[index]?.length === 1 && catchers[index][0] === test);
    return [...new Set(caughtAlone.map(({ rule }) => rule))].sort((one, other) => one - other);
  };
  return { catchers, rulesOf };
});
