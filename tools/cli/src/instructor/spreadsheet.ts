import { type Grades, remarksOn } from "@redbar/workshop/grading";

/** A row for each person. The byte-order mark is how Excel learns that it is UTF-8. */
export function gradesCsv({ exercises, participants }: Grades, delimiter: "," | ";" = ","): string {
  const header = [
    "id",
    "name",
    "identifier",
    "section",
    "status",
    "score",
    ...exercises.map(({ name }) => name),
    "remarks",
  ];
  const rows = participants.map((person) => [
    ...[person.id, person.name, person.identifier ?? "", person.section ?? "", person.status, person.score],
    ...exercises.map((_, position) => person.exercises[position]?.score ?? 0),
    remarksOn(person).join(" "),
  ]);
  return `\uFEFF${[header, ...rows].map((row) => `${row.map(cell).join(delimiter)}\r\n`).join("")}`;
}

function cell(value: string | number): string {
  // An Excel that expects the other delimiter starts a new cell there, quoted or not.
  const text = String(value)
    .replace(/[\p{Cc}\p{Bidi_Control}]+/gu, " ")
    .replace(/(^|[,;])(?=[\s"]*[=+\-@＝＋－＠])/g, "$1'");
  return /[",;]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
