import type { Finding } from "../verdict.js";
import { type Fact, fact } from "./fact.js";
import { faultCatchers } from "./fault-catchers.js";

const mostUnrelatedTests = 3;

/**
 * Behaviour that many tests repeat in passing. A test is taken to be about the faults that it alone catches,
 * so one that also fails on a fault of another rule is unrelated to that fault.
 */
export const specifiedMoreThanOnce: Fact<Finding[]> = fact(async (context) => {
  const faults = context.exercise.answers?.faults;
  if (!faults?.length) return [];
  // The rows of an `it.each` count as one test, since they are written and changed together.
  const { catchers, rulesOf } = await faultCatchers(context, ({ file, line }) => `${file}:${line}`);

  return faults
    .flatMap(({ story, rule }, index): Finding[] => {
      const failed = catchers[index] ?? [];
      const unrelated = failed.filter((test) => rulesOf(test).length > 0 && !rulesOf(test).includes(rule));
      const [first] = unrelated;
      if (!first || unrelated.length <= mostUnrelatedTests) return [];
      return [
        {
          code: "specified-more-than-once",
          message: `Rule ${rule} is specified more than once: ${failed.length} tests fail when ${story}, and ${unrelated.length} of them are about other things. A change to that rule would break them all.`,
          remedy: "Specify it in one test, and have the others assert only what they are about.",
          detail: unrelated.map(({ titles, file, line }) => `${file}:${line}  ${titles.at(-1)}`).join("\n"),
          rule,
          file: first.file,
          line: first.line,
        },
      ];
    })
    .filter(({ rule }, index, all) => index === all.findIndex((each) => each.rule === rule));
});
