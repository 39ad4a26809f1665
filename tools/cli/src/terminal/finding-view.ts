import type { Finding } from "@redbar/workshop";
import { clip, inert, paint, wrap } from "./text.js";

export interface FindingLayout {
  columns: number;
  /** The exercise's folder as seen from where the command runs, so that a terminal can open the places named. */
  dir?: string;
  /** The most lines that the finding may take. Its detail gives way. */
  rows?: number;
}

export function placeOf({ file, line }: Pick<Finding, "file" | "line">, dir?: string): string {
  return file ? inert(`${dir ? `${dir}/` : ""}${file}${line ? `:${line}` : ""}`) : "";
}

/** What is wrong, where, the evidence, and what to do. */
export function findingView(finding: Finding, { columns, dir, rows = Infinity }: FindingLayout): string[] {
  const { message, remedy, detail, test, code } = finding;
  const isTestNamed = !test || message.includes(test.split(" › ").at(-1) ?? "");
  // A path that is cut in two can't be clicked, whereas editors find a short one by searching.
  const path = placeOf(finding, placeOf(finding, dir).length + 2 <= columns ? dir : undefined);
  const place = [path, code && paint.dim(`[${code}]`)].filter(Boolean).join("  ");
  const head = [
    ...wrap(paint.bold(inert(message)), columns, "  "),
    ...(isTestNamed ? [] : wrap(inert(`Expected: ${test}`), columns, "  ")),
    ...(remedy ? wrap(inert(remedy), columns, "  ") : []),
    ...(place ? wrap(paint.cyan(place), columns, "  ") : []),
  ];
  const evidence = inert(detail ?? "")
    .split("\n")
    .filter((line) => line.trim())
    .flatMap((line, index) =>
      index === 0 && !/^[> ] +\d+ \|/.test(line)
        ? wrap(line, columns, "    ").slice(0, 3)
        : [clip(`    ${line}`, columns)],
    );
  const room = Math.max(0, rows - head.length);
  return [
    ...head,
    ...(evidence.length <= room ? evidence : [...evidence.slice(0, Math.max(0, room - 1)), "    …"].slice(0, room)),
  ];
}

export function findingLine(finding: Finding, columns: number): string {
  const place = placeOf(finding);
  return clip(`  · ${place ? `${place}  ` : ""}${inert(finding.message).replaceAll("\n", " ")}`, columns);
}
