import type { TestResult } from "@redbar/mutation";
import type { Fault } from "../exercises/exercise.js";
import type { Breakages, Finding } from "./verdict.js";

const bystandersAllowed = 3;

/**
 * Behaviour that many tests repeat in passing. A test is taken to be about the faults that it alone catches,
 * so one that also fails on a fault of another rule is a bystander there.
 */
export function specifiedMoreThanOnce(
  faults: readonly Fault[],
  { faults: outcomes }: Breakages,
  tests: readonly TestResult[],
): Finding[] {
  // The rows of an `it.each` are one statement.
  const statementOf = (id: string): TestResult | undefined => {
    const test = tests.find((each) => each.id === id);
    return tests.find(({ file, line }) => file === test?.file && line === test.line);
  };
  const catchers = outcomes.map(({ caughtBy }) => [...new Set(caughtBy.flatMap((id) => statementOf(id) ?? []))]);
  const rulesOf = (test: TestResult): number[] =>
    faults.filter((_, index) => catchers[index]?.length === 1 && catchers[index][0] === test).map(({ rule }) => rule);

  return faults
    .flatMap(({ story, rule }, index): Finding[] => {
      const failed = catchers[index] ?? [];
      const bystanders = failed.filter((test) => rulesOf(test).length > 0 && !rulesOf(test).includes(rule));
      const [first] = bystanders;
      if (!first || bystanders.length <= bystandersAllowed) return [];
      return [
        {
          code: "specified-more-than-once",
          message: `Rule ${rule} is specified more than once: ${failed.length} tests fail when ${story}, and ${bystanders.length} of them are about other things. A change to that rule would break them all.`,
          remedy: "Specify it in one test, and have the others assert only what they are about.",
          detail: bystanders.map(({ titles, file, line }) => `${file}:${line}  ${titles.at(-1)}`).join("\n"),
          rule,
          file: first.file,
          line: first.line,
        },
      ];
    })
    .filter(({ rule }, index, all) => index === all.findIndex((each) => each.rule === rule));
}
