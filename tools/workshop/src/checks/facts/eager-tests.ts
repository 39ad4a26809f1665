import type { Finding } from "../verdict.js";
import { type Fact, fact } from "./fact.js";
import { catchersByRow } from "./fault-catchers.js";

const mostRules = 2;

/** Tests whose failure can't say what broke, since each is the only test of several rules. */
export const eagerTests: Fact<Finding[]> = fact(async (context) => {
  // A property rightly stands for several rules, so this is asked only where it is the lesson.
  if (!context.exercise.answers || !context.exercise.smells.includes("eager-test")) return [];
  const { catchers, rulesOf } = await catchersByRow(context);
  return [...new Set(catchers.flat())]
    .filter((test) => rulesOf(test).length > mostRules)
    .map((test) => ({
      code: "eager-test",
      message: `The test "${test.titles.at(-1)}" is the only one that catches bugs in rules ${rulesOf(test).join(", ")}. When it fails, you can't tell which rule is broken.`,
      remedy: "Give each of those behaviours a test of its own, with a name that states it.",
      file: test.file,
      line: test.line,
    }));
});
