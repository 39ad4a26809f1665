import { applyMutant, type Files, type Mutant } from "@redbar/mutation";
import { withoutDisabling } from "../running/stryker-comments.js";
import type { Finding } from "../verdict.js";

const mostLines = 4;

/** Where a mutant of their code is, with its lines before and after. */
export function placeAndChange(mutant: Mutant, files: Files): Pick<Finding, "file" | "line" | "detail"> {
  const { file, location, original, replacement } = mutant;
  const text = withoutDisabling(files[file] ?? "");
  const indent = /^\s*/.exec(text.split("\n")[location.start.line - 1] ?? "")?.[0] ?? "";
  const linesOf = (code: string, part: string): string[] =>
    code.split("\n").slice(location.start.line - 1, location.start.line - 1 + part.split("\n").length);
  const [before, after] = [linesOf(text, original), linesOf(applyMutant(text, mutant), replacement)];
  // A change at the end of a long block would be cut off, so the lines before it go instead.
  const same = before.findIndex((line, at) => line !== after[at]);
  const side = (sign: string, all: string[]): string[] => {
    const lines = same >= mostLines - 1 ? [`${indent}…`, ...all.slice(same - 1)] : all;
    const shown = lines.length > mostLines ? [...lines.slice(0, mostLines - 1), `${indent}…`] : lines;
    return shown.map((line) => `${sign} ${line.startsWith(indent) ? line.slice(indent.length) : line}`);
  };
  const detail = [...side("-", before), ...side("+", after)].join("\n");
  return { file, line: location.start.line, detail };
}

/** Leaves out each mutant that starts on the same line as one before it. */
export function oneALine<Each extends Mutant>(mutants: readonly Each[]): Each[] {
  const lineOf = ({ file, location }: Mutant): string => `${file}:${location.start.line}`;
  return mutants.filter((mutant, index) => index === mutants.findIndex((each) => lineOf(each) === lineOf(mutant)));
}
