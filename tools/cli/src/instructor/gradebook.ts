import type { Gradebook, Grades } from "@redbar/workshop/grading";
import { screen, wrap } from "../terminal/text.js";
import type { OutFolder } from "./out-folder.js";
import { oneLine } from "./summary-view.js";

/** Writes `gradebook.csv`, and returns what to say of it. A 0 for work that is missing or failed is the instructor's to give. */
export function writeGradebook(gradebook: Gradebook, { participants }: Grades, out: OutFolder): string[] {
  const marked = participants.map(({ account, status, score }) => ({
    account,
    score: status === "graded" ? score : undefined,
  }));
  const { csv, filled, replaced, left } = gradebook.fill(marked);
  out.write("gradebook.csv", csv);
  const sentences = [
    `Upload ${out.pathOf("gradebook.csv")}. Marks under "${gradebook.heading}": ${filled}.`,
    replaced > 0 && `Earlier marks that they replace: ${replaced}.`,
    left > 0 && `Rows left as they were, for work that is missing, failed, in doubt, excused or locked: ${left}.`,
  ];
  return wrap(oneLine(sentences.filter(Boolean).join(" ")), screen().columns);
}
