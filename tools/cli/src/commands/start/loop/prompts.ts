import {
  type CheckName,
  type ComparedTest,
  type Finding,
  isFailing,
  type NewCatches,
  newCatches,
  type TestReport,
} from "@redbar/workshop";
import { type LoopState, writesCode } from "./loop-state.js";

/** One thing to tell the participant. None holds a test or a line of the reference. */
export interface Prompt extends Finding {
  /** One short word, such as `Next`. */
  label: string;
}

/** While a test fails: what helps to make this step, beside the failure itself. */
export function promptsOnFailure({ exercise, run }: LoopState, report: TestReport, test: ComparedTest): Prompt[] {
  const { titles, state, failure } = test;
  const prompts: Prompt[] = [];
  const add = (label: string, message: string): void => void prompts.push({ label, message });

  if (failure?.remedy) add("Why", failure.remedy);
  else if (state === "amber" && /not implemented/i.test(failure?.detail ?? ""))
    add(
      "Why",
      "The code is not written yet. Remove the `throw`, and return nothing or a wrong value. Then the assertion can fail.",
    );
  else if (state === "amber") add("Why", "This error came before the assertion, so the test has checked nothing yet.");

  const isUnfair = run.checks.get("fair")?.findings.some((finding) => finding.test === titles.join(" › "));
  if (isUnfair && writesCode(exercise))
    add("Wait", "This test also fails on correct code. Compare it with the rules (b) before you make it pass.");

  // The rows of one `it.each` are one test.
  const added = report.tests.filter((each) => isFailing(each) && each.change === "new");
  const count = new Set(added.map(({ file, line }) => `${file}:${line}`)).size;
  if (report.step && count > 1)
    add("Tip", `${count} new tests fail at once. Take a smaller step: keep one, and make the others \`it.todo\`.`);
  const neverRed = report.step && writesCode(exercise) ? report.tests.filter(isNeverRed) : [];
  if (neverRed.length > 0) add("Note", `${subjectOf(neverRed)} never red.`);
  return prompts;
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

function codeNotAskedFor(state: LoopState): Prompt[] {
  const [first, ...others] = adviceOf(state).filter(isAboutOwnCode);
  if (!first) return [];
  const places = others.length > 0 ? ` (1 of ${others.length + 1} places)` : "";
  return [
    { ...first, label: "Extra", message: `No test asked for this code${places}. ${first.message}`, code: undefined },
  ];
}

const isNeverRed = ({ state, change }: ComparedTest): boolean => state === "green" && change === "new";

function subjectOf(tests: readonly ComparedTest[]): string {
  return tests.length === 1 ? `"${tests[0]?.titles.at(-1)}" was` : `${tests.length} new tests were`;
}

export function newsOfStep({ exercise, run, history }: LoopState, report: TestReport): Prompt[] {
  if (!report.step) return [];
  const added = report.tests.filter(isNeverRed);
  const sharpened = report.tests.filter(({ change, wasFailing }) => change === "edited" && !wasFailing);
  const catchesOf = (tests: readonly ComparedTest[]): NewCatches | undefined =>
    run.judgement &&
    newCatches(
      exercise,
      tests.map(({ id }) => id),
      run.judgement,
      run.before.judgement,
    );

  if (added.length > 0) {
    const catches = catchesOf(added);
    const [it, catchesWord] = added.length === 1 ? ["It", "catches"] : ["They", "catch"];
    const caught =
      catches &&
      `${it} ${describe(catches) ? `newly ${catchesWord} ${describe(catches)}` : `${catchesWord} nothing new`}.`;
    if (!writesCode(exercise)) return caught ? [{ label: "New", message: `${subjectOf(added)} added. ${caught}` }] : [];
    const remedy = "To see that a test can fail, break the code for a moment.";
    return [{ label: "Note", message: `${subjectOf(added)} never red. ${caught ?? ""}`.trim(), remedy }];
  }
  const catches = catchesOf(sharpened);
  if (catches && describe(catches))
    return [{ label: "New", message: `Your change newly catches ${describe(catches)}.` }];

  const [title] = report.step.kind === "green" ? report.step.tests : [];
  const wasSeenRed = history.steps.some(
    ({ kind, tests }) =>
      kind !== "green" && kind !== "amber" && kind !== "listed" && tests.some((each) => title?.startsWith(each)),
  );
  const skippedRed =
    title && run.before.report?.tests.some((test) => test.state === "amber" && test.titles.at(-1) === title);
  return skippedRed && !wasSeenRed
    ? [{ label: "Note", message: `"${title}" went from amber to green, so you never saw its assertion fail.` }]
    : [];
}

/** Empty when there is nothing. */
function describe({ faults: [first, ...others], mutants }: NewCatches): string {
  const count = (number: number, noun: string): string => `${number} ${noun}${number === 1 ? "" : "s"}`;
  return [
    first && `the fault where ${first.story} (rule ${first.rule})`,
    others.length > 0 && count(others.length, "more fault"),
    mutants > 0 && count(mutants, "mutant"),
  ]
    .filter(Boolean)
    .join(", and ");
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
  if (state.run.checks.size < 6 || state.run.isDone) return fromList;
  const remedy = "Write it or delete it: the exercise is not done until then.";
  if (idle) return fromList.map((prompt) => ({ ...prompt, remedy }));
  const blocked = [...state.run.checks.values()].filter(({ status }) => status === "blocked");
  const message = "Nothing fails, but not every check can run here. Press n to move on.";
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
