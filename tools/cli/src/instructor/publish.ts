import { createHash } from "node:crypto";
import { type Grades, lessonsOf, type Participant, printGrades } from "@redbar/workshop/grading";
import { classPage } from "../html/class/class-page.js";
import { feedbackPage } from "../html/class/feedback-page.js";
import { inert, paint, screen, wrap } from "../terminal/text.js";
import type { OutFolder } from "./out-folder.js";
import { remarksOn } from "./remarks.js";
import { gradesCsv } from "./spreadsheet.js";

export function publish(grades: Grades, out: OutFolder, { semicolons }: { semicolons?: boolean } = {}): void {
  const pages = feedbackPagesOf(grades.participants);
  out.write(
    "index.html",
    classPage(grades, (person) => pages.get(person) ?? ""),
  );
  out.write("grades.json", printGrades(grades));
  for (const [person, file] of pages) out.write(file, feedbackPage(person, grades.exercises));
  out.keepOnly("feedback", new Set(pages.values()));
  out.write("grades.csv", gradesCsv(grades, semicolons ? ";" : ","));
}

/** Named for the person where that name is safe in a link and on every file system. */
function feedbackPagesOf(people: readonly Participant[]): Map<Participant, string> {
  const taken = new Set<string>();
  const fileOf = ({ id }: Participant): string => {
    const plain = id.normalize("NFD").replace(/\p{M}/gu, "").replace(/\W+/g, "-").slice(0, 60).replace(/^-|-$/g, "");
    const isSafe = plain === id && !taken.has(id.toLowerCase()) && !/^(con|prn|aux|nul|(com|lpt)\d|)$/i.test(id);
    taken.add(id.toLowerCase());
    return `feedback/${isSafe ? id : `${plain || "person"}-${createHash("sha256").update(id).digest("hex").slice(0, 8)}`}.html`;
  };
  return new Map(people.map((person) => [person, fileOf(person)]));
}

export function summaryView(grades: Grades, out: OutFolder): string[] {
  const { participants, whyNotIsolated } = grades;
  const { columns } = screen();
  const tally = (["graded", "missing", "failed"] as const).map(
    (status) => `${participants.filter((each) => each.status === status).length} ${status}`,
  );
  const remarks = participants.flatMap((person) => remarksOn(person).map((remark) => `${person.id}: ${remark}`));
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
      ...remarks.slice(0, 10),
      ...(remarks.length > 10 ? [`and ${remarks.length - 10} more`] : []),
    ]),
    "",
    `${paint.bold(tally.join(", "))}${whyNotIsolated ? paint.yellow(" (not isolated)") : ""}`,
    `Open ${oneLine(out.pathOf("index.html"))}. Beside it: grades.csv, grades.json and feedback/.`,
  ];
}

export function oneLine(text: string): string {
  return inert(text).replaceAll("\n", " ");
}
