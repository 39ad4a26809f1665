import type { TestResult } from "@redbar/mutation";
import { titleOf } from "../running/failures.js";
import type { TestSummary } from "../verdict.js";
import { onBrokenCode } from "./broken-code.js";
import { baseline } from "./correct-code.js";
import { type Fact, fact } from "./fact.js";
import { ownRun } from "./own-work.js";

/** Each of their tests, with its standing. */
export const tests: Fact<TestSummary[]> = fact(async (context) => {
  const own = (await ownRun(context)).tests;
  if (!context.exercise.answers) return own.map((test) => summaryOf(test, "unjudged"));

  const [{ run, obstacle }, { standings }] = await Promise.all([baseline(context), onBrokenCode(context)]);
  // A spec file that needs their own code in order to load has tests that the reference never saw.
  const unseen = own.filter(({ id }) => standings.of(id) === undefined);
  return [...run.tests, ...unseen].map((test) => {
    const isRejected = standings.findings.some(({ file }) => file === test.file);
    return summaryOf(test, standings.of(test.id) ?? (obstacle || isRejected ? "unjudged" : "own"));
  });
});

function summaryOf({ id, titles, file, line }: TestResult, standing: TestSummary["standing"]): TestSummary {
  return { id, title: titleOf(titles), file, line, standing };
}
