import { CannotRun } from "@redbar/mutation";
import { inUnits, limits } from "../sandbox/limits.js";
import { type Columns, columnsOf } from "./columns.js";
import { decodeRoster } from "./encoding.js";
import { type Listed, peopleInList, peopleInTable } from "./people.js";
import type { Person } from "./person.js";
import { type Table, tablesOf } from "./table.js";
import { isWorkbook, sheetsOf } from "./workbook.js";

export interface Roster {
  file: string;
  people: Person[];
  /** Doubts about how the file was read. */
  notes: string[];
  /** How a file with headings is laid out, for `gradebookOf`. */
  sheet?: Sheet;
}

export interface Sheet {
  table: Table;
  columns: Columns;
  listed: Listed[];
  hasBom: boolean;
  lineEnd: string;
}

/** Reads a roster from Moodle, Canvas, Classroom 50 or GitHub Classroom, or a list, however a spreadsheet saved it. */
export async function readRoster(bytes: Uint8Array, file: string, encoding?: string): Promise<Roster> {
  if (bytes.length > limits.rosterBytes)
    throw new CannotRun(`${file} has more than ${inUnits(limits.rosterBytes)}, which is the most for a roster.`);
  if (!isWorkbook(bytes)) return fromText(bytes, file, encoding);

  const sheets = [...(await sheetsOf(bytes, file))];
  const headed = sheets.filter(([, { rows }]) => columnsOf(rows, file));
  const candidates = headed.length > 0 ? headed : sheets;
  if (candidates.length > 1)
    throw new CannotRun(
      `${file} has several sheets that could be the roster: ${candidates.map(([name]) => name).join(", ")}. Save the one that you mean as CSV.`,
    );
  return fromTables(
    candidates.map(([, table]) => table),
    file,
    { hasBom: false, lineEnd: "\n" },
  );
}

/** The people of a roster that is saved as text. `readRoster` also reads workbooks, and reports doubts. */
export function parseRoster(bytes: Uint8Array, file: string): Person[] {
  if (isWorkbook(bytes)) throw new CannotRun(`${file} is a workbook. Save it as CSV, or read it with \`readRoster\`.`);
  return fromText(bytes, file).people;
}

function fromText(bytes: Uint8Array, file: string, encoding?: string): Roster {
  const { text, doubt } = decodeRoster(bytes, file, encoding);
  const hasBom = Buffer.from(bytes.subarray(0, 3)).toString() === "\uFEFF";
  const form = { hasBom, lineEnd: /^[^\n]*\r\n/.test(text) ? "\r\n" : "\n" };
  return { ...fromTables(tablesOf(text, file), file, form), notes: doubt ? [doubt] : [] };
}

/** `readings` are the ways to read one file. The one with the most headings is right. */
function fromTables(readings: (Table | CannotRun)[], file: string, form: Pick<Sheet, "hasBom" | "lineEnd">): Roster {
  const tables = readings.filter((each): each is Table => !(each instanceof CannotRun));
  const [headed] = tables
    .flatMap((table) => [columnsOf(table.rows, file) ?? []].flat().map((columns) => ({ table, columns })))
    .sort((one, other) => other.columns.header.cells.length - one.columns.header.cells.length);
  const unreadable = readings.find((each) => each instanceof CannotRun);
  if (unreadable && !headed) throw unreadable;

  const listed = headed ? peopleInTable(headed.table, headed.columns, file) : peopleInList(tables, file);
  if (listed.length === 0) throw new CannotRun(`${file} lists nobody. Add a row for each participant.`);
  return {
    file,
    people: listed.map(({ person }) => person),
    notes: [],
    sheet: headed && { ...headed, listed, ...form },
  };
}
