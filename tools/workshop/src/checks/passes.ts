import type { RunResult } from "@redbar/mutation";
import { type Examination, specsOf } from "./examination.js";
import { type Mishap, mishapsOf, placeOf, subjectOf, titleOf } from "./mishaps.js";
import { blocked, concluded, count } from "./outcome.js";
import type { Check, Finding } from "./verdict.js";

/** Their spec on their code. `compiled` is asked only when it may explain why nothing loads. */
export async function passes(exam: Examination, run: RunResult, compiled: () => Promise<boolean>): Promise<Check> {
  const mishaps = mishapsOf(run, exam.submission.root);
  const nothingLoads = run.tests.length === 0 && mishaps.length > 0 && mishaps.every(({ cause }) => !cause);
  if (nothingLoads && !(await compiled())) return blocked("passes", "your spec can't load until it compiles");

  const focused = mishaps.filter(({ cause }) => cause === "only");
  if (focused.length > 0) return concluded("passes", "`.only` hides the other tests", focused.map(onlyFinding));

  const idle = run.tests.filter(
    ({ id, state }) => (state === "skipped" || state === "todo") && !mishaps.some(({ tests }) => tests.includes(id)),
  );
  const findings: Finding[] = [
    ...mishaps.map(failureFinding),
    ...idle.map(({ titles, state, file, line }) => ({
      message: `The test "${titles.at(-1)}" ${state === "todo" ? "is still to do" : "is skipped"}.`,
      remedy: `Take out \`.${state === "todo" ? "todo` and write it" : "skip` and make it pass"}, or delete the test.`,
      test: titleOf(titles),
      file,
      line,
    })),
  ];
  if (run.tests.length === 0 && findings.length === 0) {
    const [first] = specsOf(exam.files);
    const remedy = first ? "Write one with `it(…)`." : "Write one in a file such as spec/first.spec.ts.";
    return concluded("passes", "no tests", [{ message: "There is no test.", remedy, file: first?.path ?? "spec" }]);
  }
  const green = run.tests.filter(({ state }) => state === "passed").length;
  const tally = `${green === run.tests.length ? "" : `${green} of `}${count(run.tests.length, "test")}`;
  return concluded("passes", run.stall ? "stopped" : run.tests.length === 0 ? "no test ran" : tally, findings);
}

function failureFinding(mishap: Mishap): Finding {
  const { titles, ailment = "fails", remedy, detail, file, line } = mishap;
  const place = placeOf(mishap, () => true) ?? { file, line };
  return { message: `${subjectOf(mishap)} ${ailment}.`, ...place, remedy, detail, test: titles && titleOf(titles) };
}

function onlyFinding({ file, line }: Mishap): Finding {
  return { message: "`.only` keeps the other tests from running.", remedy: "Take it out.", file, line };
}
