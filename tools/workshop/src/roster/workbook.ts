import { CannotRun } from "@redbar/mutation";
import { inUnits, limits } from "../sandbox/limits.js";
import { listZip } from "../archives/zip.js";
import { rowOf, type Table } from "./table.js";

export function isWorkbook(bytes: Uint8Array): boolean {
  return ["504b0304", "d0cf11e0"].includes(Buffer.from(bytes.subarray(0, 4)).toString("hex"));
}

/** The sheets of an `.xlsx` file that have anything in them, by name. */
export async function sheetsOf(bytes: Uint8Array, file: string): Promise<Map<string, Table>> {
  const unreadable = (): never => {
    throw new CannotRun(`${file} is damaged, locked, or a workbook other than .xlsx. Save it as .xlsx or as CSV.`);
  };
  const parts = await listZip(Buffer.from(bytes)).catch(unreadable);
  if (parts.reduce((sum, { size }) => sum + size, 0) > 4 * limits.rosterBytes)
    throw new CannotRun(
      `${file} unpacks to more than ${inUnits(4 * limits.rosterBytes)}. Save the roster's sheet as CSV.`,
    );

  const { default: readWorkbook } = await import("read-excel-file/universal");
  const sheets = await readWorkbook(new Uint8Array(bytes).buffer, { trim: false }).catch(unreadable);
  const tables = sheets.map(({ sheet, data }): [string, Table] => {
    const rows = data.map((cells, position) => rowOf(cells.map(textOf), position + 1));
    return [sheet, { rows: rows.filter(({ cells }) => cells.some(Boolean)), delimiter: "," }];
  });
  return new Map(tables.filter(([, { rows }]) => rows.length > 0));
}

function textOf(cell: unknown): string {
  return cell instanceof Date ? cell.toISOString().slice(0, 16).replace("T", " ") : String(cell ?? "");
}
