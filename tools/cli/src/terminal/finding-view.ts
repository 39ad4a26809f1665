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
  return [...head, ...evidenceView(inert(detail ?? ""), columns, Math.max(0, rows - head.length))];
}

/** Whole if there is room. Otherwise long lines are cut, and then the middle, since the end often holds the result. */
function evidenceView(detail: string, columns: number, rows: number): string[] {
  const lines = detail.split("\n").filter((line) => line.trim());
  const isCodeFrame = (line: string): boolean => /^[> ] +\d+ \|/.test(line);
  const laidOut = (isWhole: boolean): string[] =>
    lines.flatMap((line, index) => {
      if (index === 0 && !isCodeFrame(line)) return wrap(line, columns, "    ").slice(0, 3);
      const clipped = clip(`    ${line}`, columns);
      return isWhole && !isCodeFrame(line) && clipped !== `    ${line}` ? wrap(line, columns, "    ") : [clipped];
    });
  const whole = laidOut(true);
  if (whole.length <= rows) return whole;
  const cut = laidOut(false);
  if (cut.length <= rows) return cut;
  const last = Math.min(3, Math.floor(rows / 2));
  return [...cut.slice(0, Math.max(0, rows - last - 1)), "    …", ...cut.slice(cut.length - last)].slice(0, rows);
}

export function findingLine(finding: Finding, columns: number): string {
  const place = placeOf(finding);
  return clip(`  · ${place ? `${place}  ` : ""}${inert(finding.message).replaceAll("\n", " ")}`, columns);
}
