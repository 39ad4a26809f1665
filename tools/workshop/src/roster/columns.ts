import { CannotRun } from "@redbar/mutation";
import type { Account } from "./sender.js";
import type { Row } from "./table.js";

export type Field =
  | "username"
  | "identifier"
  | "email"
  | "name"
  | "firstName"
  | "lastName"
  | "section"
  | "group"
  | "role"
  | "status"
  | "grade"
  | "maximum"
  | "isEditable"
  | "canvasId";

/** Headings as they read with case, accents, spaces and punctuation gone. The first that a roster has is used. */
const headings: Record<Field, string[]> = {
  username: [
    ...["githubusername", "username", "githublogin", "githubhandle", "github", "login"],
    ...["sisloginid", "loginid", "netid", "user"],
  ],
  identifier: ["identifier", "sisuserid", "studentid", "studentnumber", "idnumber", "userid", "id"],
  email: ["email", "emailaddress", "emailadresse", "mail", "emails"],
  name: ["name", "fullname", "studentname", "student", "participant", "names", "students", "participants"],
  firstName: ["firstname", "givenname", "forename", "vorname", "prenom", "first"],
  lastName: ["lastname", "surname", "familyname", "nachname", "nom", "last"],
  section: ["section", "sections"],
  group: ["group", "groupname", "team", "teamname", "pair", "groups", "gruppe", "groupe", "grupo"],
  role: ["role"],
  status: ["status"],
  grade: ["grade"],
  maximum: ["maximumgrade"],
  isEditable: ["gradecanbechanged"],
  canvasId: ["canvasuserid"],
};
const identifying: Field[] = ["username", "identifier", "email", "name", "firstName", "lastName"];
const known = new Set(Object.values(headings).flat());

/** Which column of a roster holds what. */
export interface Columns {
  header: Row;
  /** The system that wrote the file. */
  system?: Account["system"];
  /** Its position, or -1. */
  of(field: Field): number;
}

type Positions = Partial<Record<Field, number>>;

export function plain(heading: string): string {
  return heading
    .toLowerCase()
    .normalize("NFD")
    .replace(/[^\p{L}\p{N}]/gu, "");
}

export function columnsOf(rows: readonly Row[], file: string): Columns | undefined {
  const translated = translatedWorksheet(rows);
  const header = translated?.header ?? headerOf(rows);
  if (!header) return undefined;
  const names = header.cells.map(plain);
  const byHeading = (field: Field): number => {
    const heading = headings[field].find((each) => names.includes(each)) ?? "?";
    if (names.indexOf(heading) === names.lastIndexOf(heading)) return names.indexOf(heading);
    throw new CannotRun(
      `${file}:${header.line} has two columns named "${header.cells[names.indexOf(heading)]}". Rename one.`,
    );
  };
  const has = (...some: string[]): boolean => some.some((each) => names.includes(each));
  const ids = rows.map(({ cells }) => cells[names.indexOf("identifier")] ?? "");
  const isMoodle = translated ?? ids.some((id) => (has("grade") ? isMoodleId(id) : /^Participant \d+$/.test(id)));
  const isCanvas =
    has("id") &&
    has("student", "lastname") &&
    (has("sisloginid", "sisuserid") || header.cells.some(isCanvasAssignment));
  const fixed: Positions =
    translated?.positions ??
    (isCanvas ? { canvasId: names.indexOf("id"), identifier: names.indexOf("sisuserid") } : {});
  const of = (field: Field): number => fixed[field] ?? byHeading(field);
  return { header, system: isMoodle ? "Moodle" : of("canvasId") >= 0 ? "Canvas" : undefined, of };
}

/** Canvas writes an assignment's number after its title. */
export function isCanvasAssignment(heading: string): boolean {
  return /\S \(\d+\)$/.test(heading) && !/\b(Current|Final|Override) (Score|Points|Grade) \(\d+\)$/.test(heading);
}

export function isMoodleId(cell = ""): boolean {
  return /^\D{4,}\d+$/.test(cell);
}

/** A title may stand above it, and a title such as "GitHub" may look like one, so the widest comes first. */
function headerOf(rows: readonly Row[]): Row | undefined {
  const width = ({ cells }: Row): number => cells.filter((cell) => known.has(plain(cell))).length;
  return (
    rows
      .slice(0, 20)
      .filter(({ cells }) => cells.some((cell) => identifying.some((field) => headings[field].includes(plain(cell)))))
      // In a plain list, somebody's username may well be `student` or `mail`.
      .filter((row) => width(row) > 1 || rows.slice(0, rows.indexOf(row)).every((above) => isTitle(above, row)))
      .sort((one, other) => width(other) - width(one))[0]
  );
}

function isTitle({ cells }: Row, header: Row): boolean {
  return /[ #:]/.test(cells.join("")) || header.cells.filter(Boolean).length > 1;
}

/**
 * Moodle translates its headings, but keeps their order: the identifier, the name, and further on the grade, its
 * maximum, and more.
 */
function translatedWorksheet([header, ...people]: readonly Row[]): { header: Row; positions: Positions } | undefined {
  const valuesIn = (column: number): Set<string> => new Set(people.map(({ cells }) => cells[column] ?? ""));
  if (!header || header.cells.map(plain).includes("identifier") || ![...valuesIn(0)].every(isMoodleId))
    return undefined;
  const maximum = header.cells.findLastIndex(
    (_, column) => valuesIn(column).size === 1 && /^\d+[.,]\d\d$/.test(people[0]?.cells[column] ?? ""),
  );
  const prefixes = new Set([...valuesIn(0)].map((cell) => cell.replace(/\d+$/, "")));
  if (maximum < 3 || maximum > header.cells.length - 3 || prefixes.size > 1) return undefined;
  const email = people[0]?.cells.findIndex((cell) => cell.includes("@"));
  return { header, positions: { identifier: 0, name: maximum > 3 ? 1 : -1, email, grade: maximum - 1, maximum } };
}
