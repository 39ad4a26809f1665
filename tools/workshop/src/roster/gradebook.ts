import { CannotRun } from "@redbar/mutation";
import { isCanvasAssignment, plain } from "./columns.js";
import type { Roster, Sheet } from "./roster.js";
import type { Account } from "./sender.js";
import type { Row } from "./table.js";

export interface Marked {
  account?: Account;
  /** From 0 to 100. Absent when there is no mark that could be relied on. */
  score?: number;
}

export interface FilledGradebook {
  csv: string;
  filled: number;
  /** How many of those had another mark before. */
  replaced: number;
  /** Rows that go back as they came. */
  left: number;
}

/** Moodle's grading worksheet or Canvas's gradebook, with the column in which the marks go. */
export class Gradebook {
  /** `maximum` is as the file writes it, such as `20,00`. */
  constructor(
    private readonly sheet: Sheet,
    private readonly column: number,
    private readonly maximumFor: (row: Row) => string,
  ) {}

  get heading(): string {
    return this.sheet.columns.header.cells[this.column] ?? "";
  }

  /** Every other cell goes back as it came. Both systems leave a grade alone when its cell is empty or unchanged. */
  fill(marked: readonly Marked[]): FilledGradebook {
    const { table, columns, listed, hasBom, lineEnd } = this.sheet;
    const scores = new Map(marked.map(({ account, score }) => [account?.number, score]));
    const marks = new Map<Row, string>();
    for (const { person, row } of listed) {
      const score = scores.get(person.account?.number);
      if (score !== undefined && this.#isOpen(row)) marks.set(row, markFor(score, this.maximumFor(row)));
    }
    const lineOf = (row: Row): string => {
      const mark = marks.get(row);
      const cells = Array.from(
        { length: Math.max(row.source.length, mark ? this.column + 1 : 0) },
        (_, at) => row.source[at] ?? "",
      );
      if (mark) cells[this.column] = mark.includes(table.delimiter) ? `"${mark}"` : mark;
      return `${cells.join(table.delimiter)}${lineEnd}`;
    };
    const before = (row: Row): string => row.cells[this.column] ?? "";
    return {
      csv:
        (hasBom ? "\uFEFF" : "") +
        table.rows
          .filter(({ line }) => line >= columns.header.line)
          .map(lineOf)
          .join(""),
      filled: marks.size,
      replaced: [...marks].filter(([row, mark]) => before(row) && numberIn(before(row)) !== numberIn(mark)).length,
      left: listed.length - marks.size,
    };
  }

  /** Canvas writes `EX` for excused and `N/A` for not assigned. Moodle says when a grade is locked. */
  #isOpen({ cells }: Row): boolean {
    return !/^(EX|N\/A)$/i.test(cells[this.column] ?? "") && cells[this.sheet.columns.of("isEditable")] !== "No";
  }
}

/** Nothing, for a roster that is neither system's gradebook. `assignment` is a Canvas column's title or number. */
export function gradebookOf({ sheet, file }: Roster, assignment?: string): Gradebook | undefined {
  if (sheet?.columns.system === "Moodle" && sheet.columns.of("grade") >= 0) return inMoodle(sheet, file);
  if (sheet?.columns.system === "Canvas" && sheet.columns.header.cells.some((cell) => plain(cell) === "id"))
    return inCanvas(sheet, file, assignment);
  if (assignment === undefined) return undefined;
  throw new CannotRun(`--assignment names a column of a Canvas gradebook, and ${file} is none. Leave it out.`);
}

function inMoodle(sheet: Sheet, file: string): Gradebook {
  const maximumFor = ({ cells }: Row): string => cells[sheet.columns.of("maximum")] ?? "";
  const without = sheet.listed.find(({ row }) => !(numberIn(maximumFor(row)) > 0));
  if (without) throw noMaximum(`${file}:${without.row.line} has no number under "Maximum Grade"`);
  return new Gradebook(sheet, sheet.columns.of("grade"), maximumFor);
}

function inCanvas(sheet: Sheet, file: string, wanted?: string): Gradebook {
  const points = sheet.table.rows.find(({ cells }) => cells.some((cell) => plain(cell) === "pointspossible"));
  const assignments = sheet.columns.header.cells
    .map((heading, column) => ({ heading, column }))
    .filter(({ heading }) => isCanvasAssignment(heading));
  const isUnmarked = (column: number): boolean =>
    sheet.listed.every(({ row }) => /^(EX|N\/A|)$/i.test(row.cells[column] ?? ""));
  const isNamed = (heading: string): boolean =>
    [heading, ...(/^(.*) \((\d+)\)$/.exec(heading)?.slice(1) ?? [])].some(
      (each) => plain(each) === plain(wanted ?? ""),
    );
  const [chosen, ...others] = assignments.filter(({ heading, column }) =>
    wanted === undefined ? assignments.length === 1 || isUnmarked(column) : isNamed(heading),
  );
  if (assignments.length === 0) throw noMaximum(`${file} has no assignment's column, such as "Homework 1 (77)"`);
  if (!chosen || others.length > 0)
    throw new CannotRun(
      `Which column of ${file} gets the marks? Name one with --assignment, by its title or its number:\n${assignments.map(({ heading }) => `  ${heading}`).join("\n")}`,
    );
  const maximum = points?.cells[chosen.column] ?? "";
  if (!(numberIn(maximum) > 0)) throw noMaximum(`${file} has no "Points Possible" for ${chosen.heading}`);
  return new Gradebook(sheet, chosen.column, () => maximum);
}

function noMaximum(problem: string): CannotRun {
  return new CannotRun(
    `${problem}, so marks can't be filled in. Give the assignment a maximum in points and download the file again, or add --no-gradebook.`,
  );
}

/** With the decimal mark of the maximum, since each system reads numbers in its user's language. */
function markFor(score: number, maximum: string): string {
  const mark = (Math.round(score * numberIn(maximum)) / 100).toFixed(2);
  return /,\d{1,2}$|^\d+,\d{4,}$/.test(maximum) ? mark.replace(".", ",") : mark;
}

/** `1,000.00`, `1.000,00` and `1 000` are the same number. Grades never have three decimals. */
function numberIn(cell: string): number {
  const digits = cell.replace(/(?<=\d)[\s'.,](?=\d{3}(\D|$))/g, "").replace(",", ".");
  return /^\d+(\.\d+)?$/.test(digits) ? Number(digits) : NaN;
}
