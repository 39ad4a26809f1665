import type { TestResult } from "@redbar/mutation";
import type { Finding } from "../verdict.js";
import { type Fact, fact } from "./fact.js";
import { faultCatchers } from "./fault-catchers.js";

const mostRulesAlone = 2;
/** A short test fails on a few rules besides its own, since its GIVEN part relies on them. */
const mostRulesInAll = 4;

/** Tests whose failure can't say what broke: the only test of several rules, or of a bug among those of many. */
export const eagerTests: Fact<Finding[]> = fact(async (context) => {
  const { answers, smells } = context.exercise;
  // A property rightly stands for several rules, so this is asked only where it is the lesson.
  if (!answers || !smells.includes("eager-test")) return [];
  // Each row of an `it.each` is a test, since it fails alone and under its own title.
  const { catchers, rulesOf } = await faultCatchers(context, ({ id }) => id);
  const objectionTo = (test: TestResult): string | undefined => {
    const alone = rulesOf(test);
    if (alone.length > mostRulesAlone) return `is the only one that catches bugs in rules ${alone.join(", ")}`;
    const inAll = new Set(answers.faults.filter((_, index) => catchers[index]?.includes(test)).map(({ rule }) => rule));
    if (alone.length === 0 || inAll.size <= mostRulesInAll) return undefined;
    return `is the only one that catches a bug in rule ${alone[0]}, but it fails on bugs in ${inAll.size} rules`;
  };
  return [...new Set(catchers.flat())].flatMap((test) => {
    const objection = objectionTo(test);
    if (!objection) return [];
    return {
      code: "eager-test",
      message: `The test "${test.titles.at(-1)}" ${objection}. When it fails, you can't tell which rule is broken.`,
      remedy: "Give each of those behaviours a test of its own, with a name that states it.",
      file: test.file,
      line: test.line,
    };
  });
});
