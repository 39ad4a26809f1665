import { checkNames } from "@redbar/workshop";
import { widthOf } from "../../../terminal/measures.js";
import { clip, inert, pad, paint, type Screen, wrap } from "../../../terminal/text.js";
import { tally } from "../loop/exercise-order.js";
import { checksStrip } from "./checks-view.js";
import type { Page, LoopState } from "./page.js";
import type { Scroll } from "./scroll.js";

const keys = [
  "h hint",
  "b brief",
  "t topic",
  "l list",
  "n next",
  "r run again",
  "d missed fault's diff",
  "s solution",
  "x reset",
  "u restore",
  "q quit",
];

/** The whole screen: exactly as many lines as it has rows, and none wider than it. */
export function frame(page: Page, state: LoopState, scroll: Scroll, { columns, rows }: Screen): string[] {
  const head = [
    heading(state, columns),
    rule(page.title, page.title ? checksStrip(state.run) : paint.dim(activity(state)), columns),
  ];
  const notice = state.notice ? wrap(paint.yellow(inert(state.notice)), columns, "! ").slice(0, 4) : [];
  const legend = keyLines(columns);
  const room = rows - head.length - notice.length - 1 - legend.length;
  if (room < 3 || columns < 30)
    return fit(wrap("Make this window larger, or press q to quit.", columns), columns, rows);

  const { lines, above, below } = scroll.view(page.content(state, { columns, rows: room }), room);
  const more = [above > 0 && `↑ ${above}`, below > 0 && `↓ ${below}`].filter(Boolean).join(" ");
  const ways = [page.keys, page.title && "esc back"].filter(Boolean).join("  ");
  const foot = rule(ways, more && `${more} more (arrows, space)`, columns);
  return fit([...head, ...fit(lines, columns, room), ...notice, foot, ...legend], columns, rows);
}

function heading({ exercise, statuses }: LoopState, columns: number): string {
  const done = statuses.filter(({ state }) => state === "done").length;
  const filled = done === 0 ? 0 : Math.max(1, Math.floor((10 * done) / statuses.length));
  const name = `${paint.dim(`${inert(exercise.topic)} ›`)} ${paint.bold(inert(exercise.name))}  ${paint.dim(exercise.kind)}`;
  const bar = `${paint.green("■".repeat(filled))}${paint.dim("·".repeat(10 - filled))} `;
  const progress = [bar + tally(statuses), tally(statuses)].find((each) => widthOf(name + each) < columns);
  if (progress) return pad(name, columns - widthOf(progress)) + progress;
  return `${paint.bold(inert(exercise.name))}  ${tally(statuses)}`;
}

function activity({ run }: LoopState): string {
  if (run.isOver) return "waiting for a save";
  return run.checks.size < checkNames.length ? "checking" : "looking for code that no test needs";
}

function rule(left: string | undefined, right: string | undefined, columns: number): string {
  const start = left ? `${paint.dim("─")} ${paint.bold(left)} ` : "";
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
