import type { TestResult } from "@redbar/mutation";
import type { CheckContext } from "../context.js";
import { onBrokenCode } from "./broken-code.js";
import { baseline } from "./correct-code.js";

/** Which tests fail on which faults. */
interface FaultCatchers {
  /** In the order of the exercise's faults. */
  catchers: TestResult[][];
  /** What a test is about: the rules of the faults that it alone catches. */
  rulesOf(test: TestResult): number[];
}

/** Tests with the same key count as one. */
export async function faultCatchers(
  context: CheckContext,
  keyOf: (test: TestResult) => string,
): Promise<FaultCatchers> {
  const faults = context.exercise.answers?.faults ?? [];
  const { tests } = (await baseline(context)).run;
  const testOf = (id: string): TestResult | undefined => {
    const test = tests.find((each) => each.id === id);
    return test && tests.find((each) => keyOf(each) === keyOf(test));
  };
  const outcomes = (await onBrokenCode(context)).faults;
  const catchers = outcomes.map(({ caughtBy }) => [...new Set(caughtBy.flatMap((id) => testOf(id) ?? []))]);
  const rulesOf = (test: TestResult): number[] => {
    const caughtAlone = faults.filter((_, index) => catchers[index]?.length === 1 && catchers[index][0] === test);
    return [...new Set(caughtAlone.map(({ rule }) => rule))].sort((one, other) => one - other);
  };
  return { catchers, rulesOf };
}
