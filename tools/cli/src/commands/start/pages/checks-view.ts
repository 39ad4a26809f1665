import { type CheckName, checkNames } from "@redbar/workshop";
import { clip, inert, pad, paint, type Screen } from "../../../terminal/text.js";
import { marks } from "../../../terminal/verdict-view.js";
import type { CheckRun } from "../loop/check-run.js";
import { statusOfCheck } from "../loop/check-status.js";

const leftColumn = 34;

/** The six checks, always in the same places: in two columns where rows are scarce. */
export function checksView(run: CheckRun, { columns, rows }: Screen): string[] {
  const lines = checkNames.map((name) => `${markOf(name, run)} ${name.padEnd(9)} ${summaryOf(name, run)}`);
  if (rows >= 26 || columns < 78) return lines;
  return lines.slice(0, 3).map((line, row) => pad(clip(line, leftColumn - 2), leftColumn) + lines[row + 3]);
}

/** The six checks in one line, for when a failing test or another page needs the room. */
export function checksStrip(run: CheckRun): string {
  return checkNames.map((name) => `${markOf(name, run)} ${name}`).join(" ");
}

function markOf(name: CheckName, run: CheckRun): string {
  const { status } = statusOfCheck(name, run);
  return { ...marks, todo: "○", running: paint.dim("…") }[status];
}

function summaryOf(name: CheckName, run: CheckRun): string {
  const { status, summary } = statusOfCheck(name, run);
  const line = inert(summary).replaceAll("\n", " ");
  return status === "failed" || status === "todo" ? line : paint.dim(line);
}
