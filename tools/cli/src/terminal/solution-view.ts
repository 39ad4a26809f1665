import type { Answers, Files } from "@redbar/workshop";
import { diffView } from "./diff-view.js";
import { paint, wrap } from "./text.js";

export const noAnswers = "This folder was made without the answers. Ask your instructor for the solution.";
export const spoilerWarning = 
  "This exercise is not done, and the solution shows the answer. Your files stay as they are. Your steps will say that you opened it.";

/** Their version against the reference. */
export function solutionView(theirs: Files, { solution }: Answers, columns: number): string[] {
  const diff = diffView({ before: theirs, after: solution }, columns);
  if (diff.length === 0) return wrap("Your files are the same as the reference.", columns);
  const legend = `${paint.red("- yours")}   ${paint.green("+ the reference")}, which is one good answer among several`;
  return [...wrap(legend, columns), "", ...diff];
}
