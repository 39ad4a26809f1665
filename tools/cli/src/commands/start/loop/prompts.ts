import {
  type CheckName,
  checkNames,
  type ComparedTest,
  type Finding,
  isFailing,
  isLastStage,
  type TestReport,
} from "@redbar/workshop";
import { type LoopState, type Prompt, writesCode } from "./loop-state.js";
import { newsOfStep } from "./step-news.js";

/** While a test fails: what helps to make this step, beside the failure itself. */
export function promptsOnFailure(state: LoopState, report: TestReport, test: ComparedTest): Prompt[] {
  const { exercise, run } = state;
  const { titles, failure } = test;
  const prompts: Prompt[] = [];
  const add = (label: string, message: string): void => void prompts.push({ label, message });

  if (failure?.remedy) add("Why", failure.remedy);
  else if (test.state === "amber" && /not implemented/i.test(failure?.detail ?? ""))
    add(
      "Why",
      "The code is not written yet. Remove the `throw`, and return nothing or a wrong value. Then the assertion can fail.",
    );
  else if (test.state === "amber")
    add("Why", "This error came before the assertion, so the test has checked nothing yet.");

  const isUnfair = run.checks.get("fair")?.findings.some((finding) => finding.test === titles.join(" › "));
  if (isUnfair && writesCode(exercise))
    add("Wait", "This test also fails on correct code. Compare it with the rules (b) before you make it pass.");

  // The rows of one `it.each` are one test.
  const added = report.tests.filter((each) => isFailing(each) && each.change === "new");
  const count = new Set(added.map(({ file, line }) => `${file}:${line}`)).size;
  if (report.step && count > 1)
    add("Tip", `${count} new tests fail at once. Take a smaller step: keep one, and make the others \`it.todo\`.`);
  return [...prompts, ...newsOfStep(state, report)];
}

/** While no test fails: news of this step, then what to refactor, then what to drive next. */
export function promptsOnGreen(state: LoopState, report: TestReport): Prompt[] {
  if (report.hasOnly) return [];
  return [...newsOfStep(state, report), ...codeNotAskedFor(state), ...whatNext(state, report)];
}

export function isAboutOwnCode({ code }: Finding): boolean {
  return code === "unneeded-code" || code === "untested-rule";
}

/** Leaves out what is said of code that is not theirs yet: a file that they have not touched, a stub, or a log. */
export function adviceOf({ exercise, run }: LoopState): Finding[] {
  const isTheirs = ({ file = "", detail = "" }: Finding): boolean =>
    run.files[file] !== exercise.starter[file] && !/^>.*(\n.*)?not implemented|^>[ \d]+\| *console\./im.test(detail);
  return (run.judgement?.verdict.advice ?? []).filter((finding) => !isAboutOwnCode(finding) || isTheirs(finding));
}

/** One place, in the file that they have just saved if it has any. */
function codeNotAskedFor(state: LoopState): Prompt[] {
  const { files, before } = state.run;
  const isJustSaved = ({ file = "" }: Finding): number => Number(files[file] !== before.files[file]);
  const [first, ...others] = adviceOf(state)
    .filter(isAboutOwnCode)
    .sort((one, other) => isJustSaved(other) - isJustSaved(one));
  if (!first) return [];
  const places = others.length > 0 ? ` (1 of ${others.length + 1} places)` : "";
  const message = `No test asked for this code${places}. ${first.message}`;
  // The remedy for a broken rule quotes it, and only the next rule should be on screen.
  const remedy = first.rule ? "Write a test that fails on that change, or simplify the code." : first.remedy;
  return [{ ...first, label: "Extra", message, remedy, code: undefined }];
}

/** One thing at a time. An unfair test comes first, since it leads the code astray. */
const inOrder: readonly CheckName[] = ["fair", "behaves", "catches", "clean"];

/** The findings to work on, as far as their order is certain. Missed faults can wait until the code keeps the rules. */
export function openFindings({ run }: LoopState): { check: CheckName; finding: Finding }[] {
  const pending = inOrder.findIndex((name) => !run.checks.has(name));
  const isWritten = run.checks.get("behaves")?.status !== "failed";
  return inOrder
    .slice(0, pending < 0 ? undefined : pending)
    .filter((name) => isWritten || name !== "catches")
    .flatMap((check) => (run.checks.get(check)?.findings ?? []).map((finding) => ({ check, finding })));
}

function whatNext(state: LoopState, { tests }: TestReport): Prompt[] {
  const [first] = openFindings(state);
  const idle = tests.find((test) => test.state === "todo") ?? tests.find((test) => test.state === "skipped");
  const fromList: Prompt[] = idle
    ? [
        {
          label: "List",
          message: `"${idle.titles.at(-1)}" is ${idle.state === "todo" ? "next on your list" : "skipped"}.`,
        },
      ]
    : [];
  if (first?.check === "behaves") return [nextRule(state, first.finding), ...fromList];
  if (first) return [{ ...first.finding, label: "Next" }, ...fromList];
  if (state.run.checks.size < checkNames.length || state.run.isDone) return fromList;
  const remedy = "Write it or delete it: the exercise is not done until then.";
  if (idle) return fromList.map((prompt) => ({ ...prompt, remedy }));
  const blocked = [...state.run.checks.values()].filter(({ status }) => status === "blocked");
  const onward = isLastStage(state.exercise)
    ? "to move on"
    : "for the next change request, when this stage is finished";
  const message = `Nothing fails, but not every check can run here. Press n ${onward}.`;
  const reasons = blocked.map(({ name, summary }) => `${name}: ${summary}`).join("\n");
  return blocked.length > 0 && tests.length > 0 ? [{ label: "Next", message, remedy: reasons }] : [];
}

/** Redbar's own failing test waits behind a hint, so that it is never taken for theirs. */
function nextRule({ exercise }: LoopState, { rule, message, remedy }: Finding): Prompt {
  const cited = exercise.brief.rules.find(({ number }) => number === rule);
  // Code that hangs or crashes is news in itself.
  if (!cited || !message.includes(cited.text))
    return { label: "Next", message, remedy: `${remedy ?? ""} Press h for more.`.trim() };
  return {
    label: "Next",
    message: `Rule ${cited.number}: ${cited.text}`,
    remedy: "Your code does not keep it yet. Write a test that shows this, or press h.",
    rule,
  };
}
