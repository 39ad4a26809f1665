import { stripVTControlCharacters } from "node:util";
import { CannotRun } from "@redbar/mutation";
import { parse } from "csv-parse/sync";
import { decodeText } from "../disk/decode-text.js";

export interface Row {
  cells: string[];
  line: number;
}

const workbookMarks = ["504b0304", "d0cf11e0"];

/** A table as it reads with each delimiter that spreadsheets use, without its blank rows. Commas come first. */
export function tablesOf(bytes: Uint8Array, file: string): (Row[] | CannotRun)[] {
  if (workbookMarks.includes(Buffer.from(bytes.slice(0, 4)).toString("hex")))
    throw new CannotRun(`${file} is a workbook. Save it as CSV, and give --roster that file.`);
  const text = decodeText(bytes)
    .normalize()
    .replace(/^"?sep=."?$/im, "")
    .replace(/^```\w*$/gm, "")
    .replace(/\p{Cc}$/u, "");
  return [",", ";", "\t", "|"].map((delimiter) => rowsOf(text, delimiter, file));
}

function rowsOf(text: string, delimiter: string, file: string): Row[] | CannotRun {
  const rows: Row[] = [];
  try {
    const options = { delimiter, relax_column_count: true, relax_quotes: true, ltrim: delimiter !== "\t" };
    parse(text, {
      ...options,
      on_record: (cells, { lines }) => void rows.push({ cells: cells.map(tidy), line: lines }),
    });
  } catch {
    const line = (rows.at(-1)?.line ?? 0) + 1;
    return new CannotRun(`${file}:${line} opens a quotation mark that never closes. Close it, or take it out.`);
  }
  return rows.filter(({ cells }) => cells.some(Boolean));
}

function tidy(cell: string): string {
  return stripVTControlCharacters(cell)
    .replace(/(?!\s)\p{Cc}|[\u200B\uFEFF]/gu, "")
    .replace(/\s+/g, " ")
    .trim();
}
