import { createHash } from "node:crypto";
import { type Grades, type Participant, printGrades } from "@redbar/workshop/grading";
import { classPage } from "../html/class/class-page.js";
import { feedbackPage } from "../html/class/feedback-page.js";
import type { OutFolder } from "./out-folder.js";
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
