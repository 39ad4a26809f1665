import path from "node:path";
import type { MutationReport } from "@redbar/mutation";
import { clip, inert, paint, wrap } from "../../terminal/text.js";

type Mutant = MutationReport["files"][string]["mutants"][number];

const longestChange = 6;
const lineBreak = /\r\n|[\n\r\u2028\u2029]/;

/** Each mutant that no test noticed, in words and as a change to its lines. `dir` leads from here to the project. */
export function survivorsView(report: MutationReport, columns: number, dir: string): string[] {
  return Object.entries(report.files).flatMap(([file, { source, mutants }]) => {
    const lines = source.split(lineBreak);
    return mutants.flatMap((mutant) => {
      const story = storyOf(mutant);
      if (!story) return [];
      const { line, column } = mutant.location.start;
      const place = inert(`${path.join(dir, file)}:${line}:${column}`);
      return [
        ...wrap(paint.bold(inert(story)), columns, paint.red("✗ ")),
        `  ${paint.cyan(place)}  ${paint.dim(`[${mutant.mutatorName}]`)}`,
        ...codeFrame(lines, mutant, columns),
        "",
      ];
    });
  });
}

/** Undefined for a mutant that needs no attention. */
export function storyOf({ status, description, statusReason }: Mutant): string | undefined {
  if (status === "Survived") return `nothing fails when ${description}`;
  if (status === "NoCoverage") return `no test runs this code, so nothing fails when ${description}`;
  if (status === "RuntimeError") return `no verdict on what happens when ${description}. ${statusReason}`;
  return undefined;
}

function codeFrame(
  lines: readonly string[],
  { location: { start, end }, replacement }: Mutant,
  columns: number,
): string[] {
  const before = lines.slice(start.line - 1, end.line);
  const changed = `${before[0]?.slice(0, start.column - 1)}${replacement}${before.at(-1)?.slice(end.column - 1)}`;
  const after = changed.trim() ? changed.split(lineBreak) : [];
  let [first, below] = [start.line, end.line + 1];
  for (; before.length > 0 && before[0] === after[0]; first++) [before, after].forEach((each) => each.shift());
  for (; before.length > 0 && before.at(-1) === after.at(-1); below--) [before, after].forEach((each) => each.pop());

  const width = String(below).length;
  const row = (mark: string, number: number | "", code: string): string =>
    clip(`  ${mark} ${String(number).padStart(width)} │ ${inert(code)}`.trimEnd(), columns);
  const context = (number: number): string[] =>
    lines[number - 1]?.trim() ? [paint.dim(row(" ", number, lines[number - 1] ?? ""))] : [];
  const brief = (rows: string[]): string[] =>
    rows.length > longestChange ? [...rows.slice(0, longestChange - 1), paint.dim(row(" ", "", "…"))] : rows;
  return [
    ...context(first - 1),
    ...brief(before.map((code, index) => paint.red(row("-", first + index, code)))),
    ...brief(after.map((code) => paint.green(row("+", "", code)))),
    ...context(below),
  ];
}
