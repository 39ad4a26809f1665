import { type Finding, isFailing, type TestReport } from "@redbar/workshop";
import { findingLine, findingView } from "../../../terminal/finding-view.js";
import { markdownView } from "../../../terminal/markdown-view.js";
import { summaryView } from "../../../terminal/steps-view.js";
import { stageNewsView } from "../../../terminal/stage-view.js";
import { inert, paint, type Screen, wrap } from "../../../terminal/text.js";
import { adviceTitle } from "../../../terminal/verdict-view.js";
import { failingTests } from "../loop/bar.js";
import { nextAfter } from "../loop/exercise-order.js";
import { isUntouched, type LoopState } from "../loop/loop-state.js";
import { adviceOf, isAboutOwnCode, openFindings, promptsOnFailure, promptsOnGreen } from "../loop/prompts.js";
import { newsOfStep } from "../loop/step-news.js";
import { checksStrip, checksView } from "./checks-view.js";
import type { Page } from "./page.js";
import { foldedTaskView, taskView } from "./task-view.js";
import { failingTestView, otherFailuresView, outputView, promptView } from "./test-views.js";

/** However long the task, this many rows are kept for the first thing to do. */
const rowsBesideTask = 6;
const mostNamed = 3;
const mostAdvice = 20;

/** Where the day is spent. A failing test gets the screen; without one, the checks and what to do next. */
export const workPage: Page = {
  content(state, room) {
    const { run } = state;
    if (run.isDone && run.error === undefined) return { lines: whenDone(state, room) };
    const { report = run.before.report } = run;
    const fails = report !== undefined && (report.problems.length > 0 || report.tests.some(isFailing));
    if (state.stageNews?.kind === "request" && !fails && run.error === undefined)
      return { lines: stageNewsView(state.exercise, state.stageNews, room.columns) };
    const checks = fails ? [checksStrip(run)] : checksView(run, room);
    const task = isUntouched(state)
      ? taskView(state, { ...room, rows: room.rows - checks.length - 1 - rowsBesideTask })
      : foldedTaskView(state, room.columns);
    const top = [...task, ...checks];
    const rest = { ...room, rows: room.rows - top.length - 1 };

    if (run.error !== undefined) {
      const message = `The checks could not run. ${run.error}\nSave or press r to try again.`;
      return { lines: [...top, "", ...wrap(inert(message), room.columns)] };
    }
    const body = !report ? [] : fails ? whenFailing(state, report, rest) : whenGreen(state, report, rest);
    return { lines: [...top, ...(run.report ? ["", ...body] : asOld(body))] };
  },
};

/** The label takes the place of the empty line above them, so that nothing moves. */
function asOld(lines: string[]): string[] {
  return lines.length > 0 ? ["Before this save:", ...lines].map((line) => paint.dim(inert(line))) : [];
}

function whenFailing(state: LoopState, report: TestReport, room: Screen): string[] {
  const { columns } = room;
  const [problem, ...problems] = report.problems;
  const [test, ...others] = failingTests(report);
  if (problem || !test) return [...whole(problem ? [problem] : [], columns).slice(1), ...afterThat(problems, columns)];
  const prompts = promptsOnFailure(state, report, test).flatMap((prompt) => promptView(prompt, columns));
  const below = [...prompts, ...otherFailuresView(others, columns)];
  const failure = failingTestView(test, state.run.files, { columns, rows: Math.max(8, room.rows - below.length - 1) });
  const printed = outputView(report.tests, { columns, rows: room.rows - failure.length - below.length - 1 });
  const gap = failure.length + printed.length + below.length < room.rows && below.length > 0 ? [""] : [];
  return [...failure, ...printed, ...gap, ...below];
}

function whenGreen(state: LoopState, report: TestReport, { columns, rows }: Screen): string[] {
  const prompts = promptsOnGreen(state, report).flatMap((prompt) => promptView(prompt, columns));
  // The rules come one at a time, and the brief lists them all.
  const later = openFindings(state)
    .slice(1)
    .flatMap(({ check, finding }) => (check === "behaves" ? [] : [finding]));
  const smells = adviceOf(state).filter((finding) => !isAboutOwnCode(finding));
  return [
    ...outputView(report.tests, { columns, rows: rows - prompts.length }),
    ...prompts,
    ...afterThat(report.hasOnly ? [] : later, columns),
    ...advice(smells, columns),
  ];
}

/** One thing at a time: the others are only named. */
function afterThat(findings: readonly Finding[], columns: number): string[] {
  if (findings.length === 0) return [];
  const named = findings.slice(0, mostNamed).map((finding) => findingLine(finding, columns));
  const rest = findings.length > mostNamed ? [`  and ${findings.length - mostNamed} more`] : [];
  return ["", "After that:", ...named, ...rest].map((line) => paint.dim(line));
}

/** The debrief comes before the advice, which could otherwise push it off the screen. */
function whenDone(state: LoopState, room: Screen): string[] {
  const { exercise, statuses, history, run } = state;
  const { columns } = room;
  const next = nextAfter(exercise, statuses);
  const onward = next ? `n opens ${next.name}` : "That was the last exercise";
  const findings = adviceOf(state);
  const below = findings.length > 0 ? " There is advice below the debrief." : "";
  const news = run.report ? newsOfStep(state, run.report) : [];
  return [
    ...checksView(run, room),
    "",
    ...wrap(
      `${paint.bold(paint.green("Done."))} ${onward}. s compares your version with the reference.${below}`,
      columns,
    ),
    ...news.flatMap((prompt) => promptView({ ...prompt, remedy: undefined }, columns)),
    ...summaryView(history, columns),
    ...outputView(run.report?.tests ?? [], { columns, rows: 0 }),
    ...(state.stageNews ? ["", ...stageNewsView(exercise, state.stageNews, columns)] : []),
    "",
    ...markdownView(exercise.answers?.debrief ?? "", columns),
    ...advice(findings, columns),
  ];
}

function advice(findings: readonly Finding[], columns: number): string[] {
  return findings.length > 0 ? ["", adviceTitle, ...whole(findings.slice(0, mostAdvice), columns)] : [];
}

function whole(findings: readonly Finding[], columns: number): string[] {
  return findings.flatMap((finding) => ["", ...findingView(finding, { columns, rows: 40 })]);
}
