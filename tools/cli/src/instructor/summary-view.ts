import { type Grades, lessonsOf, mostUrgentFirst, remarksOn } from "@redbar/workshop/grading";
import { inert, paint, screen, wrap } from "../terminal/text.js";
import type { OutFolder } from "./out-folder.js";

const mostRemarks = 12;

export function summaryView(grades: Grades, out: OutFolder): string[] {
  const { participants, whyNotIsolated, notes = [] } = grades;
  const { columns } = screen();
  const tally = (["graded", "missing", "failed"] as const).map(
    (status) => `${participants.filter((each) => each.status === status).length} ${status}`,
  );
  const remarks = mostUrgentFirst(participants).flatMap((person) =>
    remarksOn(person).map((remark) => `${person.id}: ${remark}`),
  );
  const lessons = lessonsOf(grades)
    .slice(0, 3)
    .map(
      ({ assignment, rule, among, faults: [fault] }) =>
        `${assignment.name}, rule ${rule.number}: ${fault?.missedBy} of ${among} specs stayed green when ${fault?.story}.`,
    );
  const block = (title: string, lines: string[]): string[] =>
    lines.length > 0 ? ["", paint.bold(title), ...lines.flatMap((line) => wrap(oneLine(line), columns, "  · "))] : [];
  return [
    ...block("Teach again", lessons),
    ...block("Needs your attention", [
      ...notes,
      ...remarks.slice(0, mostRemarks),
      ...(remarks.length > mostRemarks ? [`and ${remarks.length - mostRemarks} more, in index.html`] : []),
    ]),
    "",
    `${paint.bold(tally.join(", "))}${whyNotIsolated ? paint.yellow(" (not isolated)") : ""}`,
    `Open ${oneLine(out.pathOf("index.html"))}. Beside it: grades.csv, grades.json and feedback/.`,
  ];
}

export function oneLine(text: string): string {
  return inert(text).replaceAll("\n", " ");
}
