import { type History, type Step, type StepKind, summaryOf } from "@redbar/workshop";
import { counted } from "../counted.js";
import { widthOf } from "./measures.js";
import { paint, wrap } from "./text.js";

export const handInNotice = "Your steps are in steps.jsonl, which you hand in. They are never scored.";

export const inks: Record<StepKind, (text: string) => string> = {
  listed: paint.dim,
  amber: paint.yellow,
  red: paint.red,
  green: paint.green,
  refactor: paint.cyan,
  "never-red": paint.yellow,
  broken: paint.red,
};

/** The latest steps that fit on one line, by name, with repeats counted. */
export function stepsStrip(steps: readonly Step[], columns: number): string {
  const runs: { kind: StepKind; count: number }[] = [];
  for (const { kind } of steps) {
    const last = runs.at(-1);
    if (last?.kind === kind) last.count++;
    else runs.push({ kind, count: 1 });
  }
  let strip = "";
  for (const { kind, count } of runs.reverse()) {
    const longer = `${inks[kind](count > 1 ? `${kind}×${count}` : kind)} ${strip}`.trimEnd();
    if (widthOf(`Steps … ${longer}`) > columns) return `${paint.bold("Steps")} … ${strip}`;
    strip = longer;
  }
  return strip && `${paint.bold("Steps")} ${strip}`;
}

/** Such as "6 cycles. 6 tests seen red, 1 never red. Longest time in red: 2 min 5 s." */
export function summaryLine({ steps }: History): string {
  const { cycles, longestRedSeconds: seconds, seenRed, neverRed } = summaryOf(steps);
  const time = `${seconds >= 60 ? `${Math.floor(seconds / 60)} min ` : ""}${seconds % 60} s`;
  const tests = `${counted(seenRed, "test")} seen red${neverRed > 0 ? `, ${neverRed} never red` : ""}`;
  return `${counted(cycles, "cycle")}. ${tests}. Longest time in red: ${time}.`;
}

/** To go above a debrief. Nothing when there are no steps. */
export function summaryView(history: History, columns: number): string[] {
  if (history.steps.length === 0) return [];
  return wrap(`${summaryLine(history)}\n${paint.dim(handInNotice)}`, columns, paint.bold("Steps "));
}
