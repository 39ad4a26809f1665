import { stripVTControlCharacters } from "node:util";
import { CannotRun } from "@redbar/mutation";
import { parse } from "csv-parse/sync";

export interface Row {
  /** Without quotes, control characters or spare spaces. */
  cells: string[];
  /** Each cell as it stands in the file, so that a gradebook can go back as it came. */
  source: string[];
  line: number;
}

/** Without its blank rows. */
export interface Table {
  rows: Row[];
  /** What `Row.source` is joined by. */
  delimiter: string;
}

/** A text as it reads with each delimiter that spreadsheets use. Commas come first. */
export function tablesOf(saved: string, file: string): (Table | CannotRun)[] {
  const text = saved
    .replace(/^"?sep=."?$/im, "")
    .replace(/^```\w*$/gm, "")
    .replace(/\p{Cc}$/u, "");
  return [",", ";", "\t", "|"].map((delimiter) => tableOf(text, delimiter, file));
}

/** For cells that did not come from a CSV file. */
export function rowOf(cells: readonly string[], line: number): Row {
  const quoted = (cell: string): string => (/[",\r\n]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell);
  return { cells: cells.map(tidy), source: cells.map(quoted), line };
}

function tableOf(text: string, delimiter: string, file: string): Table | CannotRun {
  const rows: Row[] = [];
  const isUploadable = ",;".includes(delimiter);
  const add = ({ record, raw }: { record: string[]; raw: string }, line: number): void => {
    const row = rowOf(record, line);
    const source = isUploadable ? split(raw.replace(/^\n|[\r\n]+$/g, ""), delimiter) : row.source;
    rows.push({ ...row, source: source.length === record.length ? source : row.source });
  };
  try {
    const options = { delimiter, relax_column_count: true, relax_quotes: true, ltrim: delimiter !== "\t", raw: true };
    // With `raw`, a record comes wrapped, which the library's types don't say.
    parse(text, {
      ...options,
      record_delimiter: ["\r\n", "\n", "\r"],
      on_record: (record: unknown, { lines }) => void add(record as never, lines),
    });
  } catch {
    const line = (rows.at(-1)?.line ?? 0) + 1;
    return new CannotRun(`${file}:${line} opens a quotation mark that never closes. Close it, or take it out.`);
  }
  return { rows: rows.filter(({ cells }) => cells.some(Boolean)), delimiter: isUploadable ? delimiter : "," };
}

function split(line: string, delimiter: string): string[] {
  const cell = new RegExp(`((?: *"[^"]*")*[^${delimiter}]*)${delimiter}`, "gy");
  return [...(line + delimiter).matchAll(cell)].map(([, source = ""]) => source);
}

function tidy(cell: string): string {
  return stripVTControlCharacters(cell)
    .normalize()
    .replace(/(?!\s)\p{Cc}|[\u200B\uFEFF]/gu, "")
    .replace(/\s+/g, " ")
    .trim();
}
