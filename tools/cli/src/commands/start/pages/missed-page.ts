import type { MissedBreakage } from "@redbar/workshop";
import { diffView } from "../../../terminal/diff-view.js";
import { inert, paint, wrap } from "../../../terminal/text.js";
import type { Page } from "./page.js";

/** One missed fault or mutant at a time, as a change to the reference. */
export function missedPage(missed: readonly MissedBreakage[], at = 0): Page {
  const { finding, change } = missed[at] as MissedBreakage;
  return {
    title: `Missed ${at + 1} of ${missed.length}`,
    keys: missed.length > 1 ? "d next diff" : undefined,
    content: ({ exercise }, { columns }) => ({
      lines: [
        ...wrap(paint.bold(inert(finding.message)), columns),
        ...wrap(
          `${paint.red(exercise.stages ? "- your code" : "- the reference")}   ${paint.green("+ the broken version")}`,
          columns,
        ),
        "",
        ...diffView(change, columns),
      ],
    }),
    responseTo: (key) => (key === "d" ? (view) => view.show(missedPage(missed, (at + 1) % missed.length)) : undefined),
  };
}
