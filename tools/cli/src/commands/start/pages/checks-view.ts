import { type CheckName, checkNames, isGreen } from "@redbar/workshop";
import { clip, inert, pad, paint, type Screen } from "../../../terminal/text.js";
import { marks } from "../../../terminal/verdict-view.js";
import { countsOf } from "../loop/bar.js";
import type { CheckRun } from "../loop/check-run.js";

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

/** Tests that are still to do keep `passes` from passing, and are no failure. */
function listOf(name: CheckName, { checks, report }: CheckRun): string | undefined {
  const isWaiting = name === "passes" && checks.get(name)?.status === "failed" && report && isGreen(report);
  return isWaiting && !report.hasOnly ? countsOf(report) : undefined;
}

function markOf(name: CheckName, run: CheckRun): string {
  if (listOf(name, run)) return "○";
  const { checks, error } = run;
  const status = checks.get(name)?.status ?? (error === undefined ? undefined : "blocked");
  return status ? marks[status] : paint.dim("…");
}

function summaryOf(name: CheckName, run: CheckRun): string {
  const { checks, error } = run;
  const check = checks.get(name);
  if (!check) return paint.dim(error === undefined ? "checking" : "could not run");
  const summary = inert(listOf(name, run) ?? check.summary).replaceAll("\n", " ");
  return check.status === "failed" ? summary : paint.dim(check.status === "blocked" ? `blocked: ${summary}` : summary);
}
