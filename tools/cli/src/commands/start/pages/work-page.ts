import { checkNames, filesToEdit, type Finding } from "@redbar/workshop";
import { findingLine, findingView } from "../../../terminal/finding-view.js";
import { markdownView } from "../../../terminal/markdown-view.js";
import { inert, paint, type Screen, wrap } from "../../../terminal/text.js";
import { adviceTitle } from "../../../terminal/verdict-view.js";
import { nextAfter } from "../loop/exercise-order.js";
import { allPass } from "../loop/check-run.js";
import { checksView } from "./checks-view.js";
import type { Page, LoopState } from "./page.js";

/** However long the task, this many rows are kept for the first thing to fix. */
const rowsForFinding = 5;
const mostNamed = 3;
const mostAdvice = 20;

/** Where the day is spent: the task, the files, the six checks and the first thing to fix. The rest scrolls. */
export const workPage: Page = {
  content(state, room) {
    const checks = checksView(state.run, room);
    if (allPass(state.run.explained) && state.run.error === undefined)
      return { lines: [...checks, ...markedIfOld(["", ...whenDone(state, room.columns)], state)] };
    const files = whereToEdit(state, room.columns);
    const rows = room.rows - files.length - checks.length - 2 - rowsForFinding;
    return { lines: [...task(state, { ...room, rows }), ...files, "", ...checks, ...whatToFix(state, room.columns)] };
  },
};

function task({ exercise, statuses }: LoopState, { columns, rows }: Screen): string[] {
  const isNewTopic = statuses.every(({ entry, state }) => entry.topic !== exercise.topic || state === "untouched");
  const welcome = isNewTopic
    ? wrap(paint.dim("t introduces this topic, and b has the story and the rules."), columns, label("New"))
    : [];
  const lines = markdownView(exercise.brief.task, columns - 6).filter(Boolean);
  const room = Math.max(2, rows - welcome.length);
  const shown = lines.length > room ? [...lines.slice(0, room - 1), paint.dim("… b shows the whole task")] : lines;
  return [...welcome, ...shown.map((line, row) => label(row === 0 ? "Task" : "") + line)];
}

function whereToEdit({ exercise, run, dir }: LoopState, columns: number): string[] {
  const files = filesToEdit(exercise, run.files).map((file) => inert(file).replaceAll("\n", " "));
  const listed = (count: number): string[] => {
    const others = count < files.length ? ` and ${files.length - count} more` : "";
    return wrap(paint.cyan(files.slice(0, count).join(", ")) + others, columns, label("Edit"));
  };
  let count = Math.min(files.length, 12);
  while (count > 1 && listed(count).length > 2) count--;
  return [...(count > 0 ? listed(count) : []), ...wrap(paint.cyan(`${dir || "."}/`), columns, label("In"))];
}

function whatToFix(state: LoopState, columns: number): string[] {
  const { run } = state;
  if (run.error !== undefined)
    return ["", ...wrap(inert(`The checks could not run. ${run.error}\nSave or press r to try again.`), columns)];
  const checks = checkNames.flatMap((name) => run.explained.get(name) ?? []);
  const [first, ...others] = checks.flatMap(({ findings }) => findings);
  const unchecked = checks
    .filter(({ status }) => status === "blocked")
    .map(({ name, summary }) => `${name}: ${summary}`);
  const nothingFails = ["Nothing fails, but not every check can run here. Press n to move on.", ...unchecked].join(
    "\n",
  );
  const lines = [
    ...(first ? whole([first], columns) : checks.length === 6 ? ["", ...wrap(inert(nothingFails), columns, "  ")] : []),
    ...advice(state, columns),
    ...afterThat(others, columns),
  ];
  return markedIfOld(lines, state);
}

/** One thing at a time: the others are only named. */
function afterThat(findings: readonly Finding[], columns: number): string[] {
  if (findings.length === 0) return [];
  const named = findings.slice(0, mostNamed).map((finding) => findingLine(finding, columns));
  const rest = findings.length > mostNamed ? [`  and ${findings.length - mostNamed} more`] : [];
  return ["", "After that:", ...named, ...rest].map((line) => paint.dim(line));
}

/** The label takes the place of the empty line that they begin with, so that nothing moves. */
function markedIfOld(lines: string[], { run }: LoopState): string[] {
  if (run.explained === run.checks || lines.length === 0) return lines;
  return ["Before this save:", ...lines.slice(1)].map((line) => paint.dim(inert(line)));
}

function whenDone(state: LoopState, columns: number): string[] {
  const { exercise, statuses } = state;
  const next = nextAfter(exercise, statuses);
  const onward = next ? `n opens ${next.name}` : "That was the last exercise";
  return [
    ...wrap(`${paint.bold(paint.green("Done."))} ${onward}. s sets your version beside the reference.`, columns),
    ...advice(state, columns),
    "",
    ...markdownView(exercise.answers?.debrief ?? "", columns),
  ];
}

function advice({ run }: LoopState, columns: number): string[] {
  const findings = run.judgement?.verdict.advice ?? [];
  return findings.length > 0 ? ["", adviceTitle, ...whole(findings.slice(0, mostAdvice), columns)] : [];
}

function whole(findings: readonly Finding[], columns: number): string[] {
  return findings.flatMap((finding) => ["", ...findingView(finding, { columns, rows: 40 })]);
}

function label(word: string): string {
  return paint.bold(word.padEnd(6));
}
