import { appendFileSync } from "node:fs";
import { inert } from "./text.js";

export interface Annotation {
  level: "error" | "warning";
  /** From the repository's root. */
  file: string;
  line: number;
  title: string;
  message: string;
}

/** GitHub shows ten annotations of a level for a step and drops the rest. */
export const mostAnnotations = 10;

export function annotation({ level, file, line, title, message }: Annotation): string {
  const data = (text: string): string => inert(text).replaceAll("%", "%25").replaceAll("\n", "%0A");
  const property = (text: string): string => data(text).replaceAll(":", "%3A").replaceAll(",", "%2C");
  return `::${level} file=${property(file)},line=${line},title=${property(title)}::${data(message)}`;
}

/** As character references, so that neither Markdown nor HTML in users' text takes effect. */
export function plain(text: string): string {
  return inert(text).replace(
    /[^\p{L}\p{N} ,]/gu,
    (character) => `&#${character === "\n" ? 32 : character.codePointAt(0)};`,
  );
}

export function tableRow(cells: readonly string[]): string {
  return `| ${cells.join(" | ")} |`;
}

export function addToJobSummary(markdown: string): void {
  const file = process.env.GITHUB_STEP_SUMMARY;
  if (file) appendFileSync(file, markdown);
}
