import { checkNames, stageCount } from "@redbar/workshop";
import { widthOf } from "../../../terminal/measures.js";
import { clip, inert, pad, paint, type Screen, wrap } from "../../../terminal/text.js";
import { stepsStrip } from "../../../terminal/steps-view.js";
import { barOf, countsOf } from "../loop/bar.js";
import { tally } from "../loop/exercise-order.js";
import type { LoopState } from "../loop/loop-state.js";
import { checksStrip } from "./checks-view.js";
import type { Page } from "./page.js";
import type { Scroll } from "./scroll.js";

const keys = [
  "h hint",
  "b brief",
  "t topic",
  "l list",
  "n next",
  "r run again",
  "g last green",
  "d missed fault's diff",
  "s solution",
  "w web page",
  "x reset",
  "u restore",
  "q quit",
];

/** The whole screen: exactly as many lines as it has rows, and none wider than it. */
export function frame(page: Page, state: LoopState, scroll: Scroll, { columns, rows }: Screen): string[] {
  const { report = state.run.before.report } = state.run;
  const head = [
    heading(state, columns),
    ...bar(state, columns),
    page.title
      ? rule(paint.bold(page.title), checksStrip(state.run), columns)
      : rule(report && countsOf(report), paint.dim(activity(state)), columns),
  ];
  const notice = state.notice ? wrap(paint.yellow(inert(state.notice)), columns, "! ").slice(0, 4) : [];
  const legend = keyLines(columns);
  const room = rows - head.length - notice.length - 1 - legend.length;
  if (room < 3 || columns < 30)
    return fit(wrap("Make this window larger, or press q to quit.", columns), columns, rows);

  const { lines, above, below } = scroll.view(page.content(state, { columns, rows: room }), room);
  const more = [above > 0 && `↑ ${above}`, below > 0 && `↓ ${below}`].filter(Boolean).join(" ");
  const scrolling = more && `${more} more (arrows, space)`;
  const ways = page.title && paint.bold([page.keys, "esc back"].filter(Boolean).join("  "));
  const steps = stepsStrip(state.history.steps, columns - scrolling.length - 8);
  const foot = rule(ways ?? steps, scrolling, columns);
  return fit([...head, ...fit(lines, columns, room), ...notice, foot, ...legend], columns, rows);
}

function heading({ exercise, statuses }: LoopState, columns: number): string {
  const done = statuses.filter(({ state }) => state === "done").length;
  const filled = done === 0 ? 0 : Math.max(1, Math.floor((10 * done) / statuses.length));
  const kind = exercise.stage ? `stage ${exercise.stage} of ${stageCount(exercise)}` : exercise.kind;
  const name = `${paint.dim(`${inert(exercise.topic)} ›`)} ${paint.bold(inert(exercise.name))}  ${paint.dim(kind)}`;
  const meter = `${paint.green("■".repeat(filled))}${paint.dim("·".repeat(10 - filled))} `;
  const progress = [meter + tally(statuses), tally(statuses)].find((each) => widthOf(name + each) < columns);
  if (progress) return pad(name, columns - widthOf(progress)) + progress;
  return `${paint.bold(inert(exercise.name))}  ${tally(statuses)}`;
}

const lights = { RED: paint.red, AMBER: paint.yellow, GREEN: paint.green, REFACTOR: paint.cyan };

/** One line in a window of 80 columns. */
function bar(state: LoopState, columns: number): string[] {
  const shown = barOf(state);
  if (!shown) return [paint.dim(state.run.isOver ? "Your tests could not run." : "Running your tests…")];
  const light = paint.isColorSupported ? paint.inverse(` ${shown.light} `) : `${shown.light} `;
  return wrap(paint.bold(shown.next), columns, `${lights[shown.light](paint.bold(light))} `).slice(0, 2);
}

function activity({ run }: LoopState): string {
  if (run.isOver) return "waiting for a save";
  return run.checks.size < checkNames.length ? "checking" : "looking for code that no test needs";
}

function rule(left: string | undefined, right: string | undefined, columns: number): string {
  const start = left ? `${paint.dim("─")} ${left} ` : "";
  const end = right && widthOf(`${start} ${right} ─`) <= columns ? ` ${right} ${paint.dim("─")}` : "";
  return start + paint.dim("─".repeat(Math.max(0, columns - widthOf(start + end)))) + end;
}

function keyLines(columns: number): string[] {
  const lines: string[] = [];
  for (const entry of keys) {
    const shown = paint.bold(entry.charAt(0)) + paint.dim(entry.slice(1));
    const longer = `${lines.at(-1)}  ${shown}`;
    if (lines.length > 0 && widthOf(longer) <= columns) lines[lines.length - 1] = longer;
    else lines.push(shown);
  }
  return lines;
}

function fit(lines: readonly string[], columns: number, rows: number): string[] {
  return Array.from({ length: rows }, (_, row) => lines[row] ?? "").map((line) =>
    widthOf(line) > columns ? clip(line, columns) : line,
  );
}
