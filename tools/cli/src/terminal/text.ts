import { stripVTControlCharacters } from "node:util";
import picocolors from "picocolors";
import type { Colors } from "picocolors/types.js";
import { chopped, widthOf, wrapped } from "./measures.js";

const { env, stdout } = process;
const isForced = env.FORCE_COLOR !== undefined && env.FORCE_COLOR !== "0";

/** Colour only ever repeats what a mark or a word says. */
export const paint: Colors = picocolors.createColors(
  !env.NO_COLOR && (isForced || (stdout.isTTY && env.TERM !== "dumb")),
);

export interface Screen {
  columns: number;
  rows: number;
}

export function screen(): Screen {
  return { columns: Math.min(stdout.columns || 80, 110), rows: stdout.rows || 24 };
}

/** Users' text as text: nothing in it can move the cursor, clear the screen or retitle the window. */
export function inert(text: string): string {
  return stripVTControlCharacters(text)
    .replaceAll("\t", "  ")
    .replace(/(?!\n)[\p{Cc}\p{Bidi_Control}]/gu, "");
}

/** Wraps prose. `lead` starts the first line, and the others are indented as far. */
export function wrap(text: string, columns: number, lead = ""): string[] {
  const indent = " ".repeat(stripVTControlCharacters(lead).length);
  return wrapped(text, Math.max(10, columns - indent.length)).map(
    (line, index) => (index === 0 ? lead : indent) + line,
  );
}

/** One line, cut to fit. */
export function clip(line: string, columns: number): string {
  const pieces = (width: number): readonly string[] => chopped(line, Math.max(1, width));
  return pieces(columns).length === 1 ? line : `${pieces(columns - 1)[0]}…`;
}

/** Preformatted text, carried on to further lines so that none of it is lost. */
export function fold(line: string, columns: number): string[] {
  if (widthOf(line) <= columns) return [line];
  return [...chopped(line, Math.max(2, columns))];
}

/** Fills a line with spaces up to a width. */
export function pad(line: string, columns: number): string {
  return line + " ".repeat(Math.max(0, columns - widthOf(line)));
}

export function print(lines: readonly string[]): void {
  stdout.write(`${lines.join("\n")}\n`);
}

export function printJson(value: unknown): void {
  print([JSON.stringify(value, undefined, 2)]);
}
