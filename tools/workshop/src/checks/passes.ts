import { awaitsCompiling } from "./compiles.js";
import { type CheckContext, specsOf } from "./context.js";
import { ownRun } from "./facts/own-work.js";
import { blocked, concluded, count } from "./outcome.js";
import { aboutTest, failureFinding, failuresOf, subjectOf } from "./running/failures.js";
import type { Check, Finding } from "./verdict.js";

/** Their spec is green on their code. */
export async function passes(context: CheckContext): Promise<Check> {
  const run = await ownRun(context);
  if (await awaitsCompiling(run, context)) return blocked("passes", "your spec can't load until it compiles");

  const failures = failuresOf(run, context.submission.root);
  const focused = failures.filter(({ cause }) => cause === "only");
  if (focused.length > 0) return focusedTests(focused);

  const idle = run.tests.filter(
    ({ id, state }) => (state === "skipped" || state === "todo") && !failures.some(({ tests }) => tests.includes(id)),
  );
  const findings: Finding[] = [
    ...failures.map(failureFinding),
    ...idle.map((test) => ({
      message: `${subjectOf(test)} ${test.state === "todo" ? "is still to do" : "is skipped"}.`,
      remedy: `Take out \`.${test.state === "todo" ? "todo` and write it" : "skip` and make it pass"}, or delete the test.`,
      ...aboutTest(test),
    })),
  ];
  if (run.tests.length === 0 && findings.length === 0) {
    const [first] = specsOf(context.files);
    const remedy = first ? "Write one with `it(…)`." : "Write one in a file such as spec/first.spec.ts.";
    return concluded("passes", "no tests", [{ message: "There is no test.", remedy, file: first?.path ?? "spec" }]);
  }
  for (const { file, title } of run.emptySuites ?? [])
    findings.push({
      message: `The \`describe\` "${title}" has no test, so Vitest fails it.`,
      remedy: "Write a test in it, or delete it.",
      file,
    });
  const green = run.tests.filter(({ state }) => state === "passed").length;
  const tally = `${green === run.tests.length ? "" : `${green} of `}${count(run.tests.length, "test")}`;
  return concluded("passes", run.stall ? "stopped" : run.tests.length === 0 ? "no test ran" : tally, findings);
}

export function focusedTests(places: readonly Pick<Finding, "file" | "line">[]): Check {
  const [message, remedy] = ["`.only` keeps the other tests from running.", "Take it out."];
  const findings = places.map(({ file, line }) => ({ message, remedy, file, line }));
  return concluded("passes", "`.only` hides the other tests", findings);
}
