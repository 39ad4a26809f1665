import { CannotRun } from "@redbar/mutation";
import { tablesOf, type Row } from "./table.js";

export interface Person {
  /** Absent for someone who has not yet linked a GitHub account. */
  username?: string;
  /** The school's own name for them: a number or an e-mail address. */
  identifier?: string;
  name?: string;
  section?: string;
}

/** Headings as they read with case, spaces and punctuation gone. The first that a roster has is used. */
const headings = {
  username: ["githubusername", "username", "githublogin", "githubhandle", "github", "login"],
  identifier: ["identifier", "email"],
  name: ["name", "fullname"],
  firstName: ["firstname"],
  lastName: ["lastname"],
  section: ["section"],
  role: ["role"],
};
const staff = /^(teacher|instructor|staff|h?ta|teaching assistant)$/i;

/** Reads GitHub Classroom's roster, Classroom 50's, or a list of usernames, however a spreadsheet saved it. */
export function parseRoster(bytes: Uint8Array, file: string): Person[] {
  const parsed = tablesOf(bytes, file);
  const tables = parsed.filter((rows): rows is Row[] => Array.isArray(rows));
  const headed = tables
    .map((rows) => ({ rows, header: headerOf(rows) }))
    .sort((one, other) => (other.header?.cells.length ?? 0) - (one.header?.cells.length ?? 0))[0];
  const unreadable = parsed.find((each) => each instanceof CannotRun);
  if (unreadable && !headed?.header) throw unreadable;

  const entries = headed?.header ? fromTable(headed.rows, headed.header, file) : fromList(tables, file);
  if (entries.length === 0) throw new CannotRun(`${file} lists nobody. Add a row for each participant.`);
  return withoutRepeats(entries, file);
}

function plain(heading: string): string {
  return heading.toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");
}

/** A title may stand above it, and a title such as "GitHub" may look like one, so the widest comes first. */
function headerOf(rows: readonly Row[]): Row | undefined {
  const width = ({ cells }: Row): number =>
    cells.filter((cell) => Object.values(headings).flat().includes(plain(cell))).length;
  return rows
    .filter(({ cells }) => cells.some((cell) => headings.username.includes(plain(cell))))
    .sort((one, other) => width(other) - width(one))[0];
}

type Entry = { person: Person; line: number };

function fromTable(rows: readonly Row[], header: Row, file: string): Entry[] {
  const names = header.cells.map(plain);
  const columnOf = (field: keyof typeof headings): number => {
    const heading = headings[field].find((each) => names.includes(each)) ?? "?";
    if (names.indexOf(heading) === names.lastIndexOf(heading)) return names.indexOf(heading);
    throw new CannotRun(
      `${file}:${header.line} has two columns named "${header.cells[names.indexOf(heading)]}". Rename one.`,
    );
  };
  return rows
    .filter(({ line, cells }) => line > header.line && cells.map(plain).join() !== names.join())
    .flatMap(({ cells, line }) => {
      const cell = (field: keyof typeof headings): string | undefined => cells[columnOf(field)] || undefined;
      const name = cell("name") ?? ([cell("firstName"), cell("lastName")].filter(Boolean).join(" ") || undefined);
      const username = usernameIn(cell("username"));
      const person = { username, identifier: cell("identifier"), name, section: cell("section") };
      return staff.test(cell("role") ?? "") || !(username ?? person.identifier ?? name) ? [] : [{ person, line }];
    });
}

/** With no headings, only a single column is clear. */
function fromList(tables: readonly Row[][], file: string): Entry[] {
  const wide = tables.flat().find(({ cells }) => cells.filter(Boolean).length > 1);
  if (wide)
    throw new CannotRun(
      `${file}:${wide.line} has several columns, and none is headed "github_username" or "username". Give that heading to the column of GitHub usernames. Names are read from "name", or from "first_name" and "last_name".`,
    );
  const listed = (tables[0] ?? [])
    .map(({ cells, line }) => ({ text: cells.join("").replace(/^[;|]+|[\s;|]+$/g, ""), line }))
    .filter(({ text }) => text && !text.startsWith("#"));
  // No username has a space in it, but a list may also be of folders that are named for people.
  const hasTitle = listed.length > 1 && listed.findLastIndex(({ text }) => text.includes(" ")) === 0;
  return listed.slice(hasTitle ? 1 : 0).map(({ text, line }) => ({ person: { username: usernameIn(text) }, line }));
}

/** People paste a mention or the address of a profile. */
function usernameIn(cell: string | undefined): string | undefined {
  return cell?.replace(/^'?@?(https?:\/\/github\.com\/)?|\/$/g, "") || undefined;
}

function withoutRepeats(entries: readonly Entry[], file: string): Person[] {
  const seen = new Map<string, Entry>();
  for (const entry of entries) {
    const key = idOf(entry.person).toLowerCase();
    const first = seen.get(key);
    if (!first) seen.set(key, entry);
    else if (JSON.stringify(first.person).toLowerCase() !== JSON.stringify(entry.person).toLowerCase())
      throw new CannotRun(
        `${file}:${entry.line}: ${idOf(entry.person)} is also on line ${first.line}, with other details. Keep one of the two.`,
      );
  }
  return [...seen.values()].map(({ person }) => person);
}

export function idOf({ username, identifier, name }: Person): string {
  return username ?? identifier ?? name ?? "";
}
