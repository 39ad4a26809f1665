import { CannotRun } from "@redbar/mutation";
import { type Columns, type Field, isMoodleId, plain } from "./columns.js";
import { idOf, type Person } from "./person.js";
import type { Row, Table } from "./table.js";

export interface Listed {
  person: Person;
  row: Row;
}

const staff = /^(teacher|instructor|staff|h?ta|teaching assistant)$/i;
/** What Moodle writes for someone who is in no one group. */
const noGroup = /^(default group|not a member of any group.*|(a )?member of more than one group.*|none|n\/a|-+)$/i;

export function peopleInTable({ rows }: Table, columns: Columns, file: string): Listed[] {
  const { header } = columns;
  const headings = header.cells.map(plain).join();
  const listed = rows
    .filter(({ line, cells }) => line > header.line && cells.map(plain).join() !== headings)
    .flatMap((row) => {
      const person = personIn(row, columns);
      return person ? [{ person, row }] : [];
    });
  return withoutRepeats(listed, file);
}

/** With no headings, only a single column is clear. */
export function peopleInList(tables: readonly Table[], file: string): Listed[] {
  const wide = tables.flatMap(({ rows }) => rows).find(({ cells }) => cells.filter(Boolean).length > 1);
  if (wide)
    throw new CannotRun(
      `${file}:${wide.line} has several columns, and none is headed "github_username" or "username", "name" or "email". Give the columns such headings. Names are also read from "first_name" and "last_name".`,
    );
  const listed = (tables[0]?.rows ?? [])
    .map((row) => ({ text: row.cells.join("").replace(/^[;|]+|[\s;|]+$/g, ""), row }))
    .filter(({ text }) => text && !text.startsWith("#"));
  // No username has a space in it, but a list may also be of people's names.
  const hasTitle = listed.length > 1 && listed.findLastIndex(({ text }) => text.includes(" ")) === 0;
  const people = listed
    .slice(hasTitle ? 1 : 0)
    .map(({ text, row }) => ({ person: { username: usernameIn(text) }, row }));
  return withoutRepeats(people, file);
}

function personIn({ cells }: Row, columns: Columns): Person | undefined {
  const { system } = columns;
  const cell = (field: Field): string | undefined => cells[columns.of(field)] || undefined;
  const number = system === "Moodle" ? cell("identifier")?.replace(/^\D+/, "") : cell("canvasId")?.replace(/\.0+$/, "");
  // Canvas has rows for the points and the posting policy, and a test student of its own.
  if (system && !(system === "Moodle" ? isMoodleId(cell("identifier")) : /^\d+$/.test(number ?? ""))) return undefined;
  const name = nameIn(cell);
  if (staff.test(cell("role") ?? "") || (system === "Canvas" && /^(Student, Test|Test Student)$/.test(name ?? "")))
    return undefined;

  const identifier =
    system === "Moodle" ? (cell("email") ?? cell("identifier")) : (cell("identifier") ?? cell("email"));
  const group = cell("group");
  const person: Person = {
    username: usernameIn(cell("username")),
    identifier,
    email: cell("email") === identifier ? undefined : cell("email"),
    name,
    section: cell("section"),
    groups: group && !noGroup.test(group) ? [group] : undefined,
    account: system && number ? { system, number } : undefined,
    isLate: (system === "Moodle" && /\blate\b/.test(cell("status") ?? "")) || undefined,
  };
  return idOf(person) ? person : undefined;
}

function nameIn(cell: (field: Field) => string | undefined): string | undefined {
  const [whole, first, last] = [cell("name"), cell("firstName"), cell("lastName")];
  // Beside "First name" alone, "Name" is the family name.
  if (whole && !(first && !last && !whole.includes(first))) return whole;
  return [first, last ?? whole].filter(Boolean).join(" ") || undefined;
}

/** People paste a mention or the address of a profile. */
function usernameIn(cell: string | undefined): string | undefined {
  return cell?.replace(/^'?@?(https?:\/\/github\.com\/)?|\/$/g, "") || undefined;
}

function withoutRepeats(listed: readonly Listed[], file: string): Listed[] {
  const seen = new Map<string, Listed>();
  for (const each of listed) {
    const key = each.person.account?.number ?? idOf(each.person).toLowerCase();
    const first = seen.get(key);
    if (!first) seen.set(key, each);
    else if (JSON.stringify(first.person).toLowerCase() !== JSON.stringify(each.person).toLowerCase())
      throw new CannotRun(
        `${file}:${each.row.line}: ${idOf(each.person)} is also on line ${first.row.line}, with other details. Keep one of the two, or add a column "email" that tells them apart.`,
      );
  }
  return [...seen.values()];
}
