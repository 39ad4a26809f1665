import type { TestCase, TestModule, TestSuite } from "vitest/node";
import { emptyResult, type Failure, type RunResult, type TestId, type TestResult } from "../run.js";
import type { Job } from "../spec-file-runner.js";
import { failureOf, placesIn, type ThrownError } from "../test-process/failures.js";

/** What Vitest reports of one spec file, in our terms. */
export function resultsOf(job: Job, module: TestModule, unhandled: readonly unknown[]): RunResult {
  const result = emptyResult();
  const file = job.spec.path;
  const failure = (error: unknown): Failure =>
    failureOf(Object(error) as ThrownError, (places) => placesIn(job.root, places));

  const addTest = (test: TestCase, id: TestId, titles: string[]): void => {
    const state = stateOf(test);
    const wasLeftOut = job.only?.includes(id) === false || "leftOut" in test.meta();
    if (wasLeftOut && state !== "failed") return;
    const failed = state === "failed" ? failure(test.result().errors?.[0]) : undefined;
    const durationMs = test.diagnostic()?.duration ?? 0;
    result.tests.push({ id, file, titles, line: test.location?.line, state, failure: failed, durationMs });
  };
  const addSuite = (suite: TestModule | TestSuite, prefix: string, titles: string[]): void => {
    [...suite.children].forEach((child, index) => {
      if (child.type === "test") addTest(child, `${prefix}${index}`, [...titles, child.name]);
      else addSuite(child, `${prefix}${index}.`, [...titles, child.name]);
    });
    const [error] = suite.errors();
    const tests = result.tests.map(({ id }) => id).filter((id) => id.startsWith(prefix));
    if (error) result.suiteFailures.push({ file, failure: failure(error), tests });
  };

  addSuite(module, `${job.spec.key}#`, []);
  for (const error of unhandled.slice(0, 1)) {
    const tests = result.tests.map(({ id }) => id);
    result.suiteFailures.push({ file, failure: { ...failure(error), cause: "unhandled" }, tests });
  }
  return result;
}

function stateOf(test: TestCase): TestResult["state"] {
  const { state } = test.result();
  if (state === "passed" || state === "failed") return state;
  return test.options.mode === "todo" ? "todo" : "skipped";
}
