import type { Files } from "@redbar/mutation";
import { diffArrays } from "diff";
import type { Exercise } from "../exercises/exercise.js";
import { isGiven, isSource, isSpec } from "../exercises/files.js";
import { testTextsIn } from "../steps/test-text.js";

/** What a change request took. Deleting a whole file costs nothing. */
export interface Cost {
  filesEdited: number;
  linesEdited: number;
  filesAdded: number;
  testsRewritten: number;
}

export function costOf(before: Files, after: Files): Cost {
  const code = Object.keys(after).filter((file) => isSource(file) && !isGiven(file));
  const edits = code.flatMap((file) => (file in before ? linesEdited(before[file] ?? "", after[file] ?? "") : []));
  const specs = Object.keys(after).filter(isSpec);
  const tests = new Set(specs.flatMap((file) => testsIn(after[file])));
  return {
    filesEdited: edits.filter((lines) => lines > 0).length,
    linesEdited: edits.reduce((sum, lines) => sum + lines, 0),
    filesAdded: code.length - edits.length,
    testsRewritten: specs.flatMap((file) => testsIn(before[file])).filter((test) => !tests.has(test)).length,
  };
}

/** What a change request costs in our design and in the naive one. Nothing is known without the answers. */
export function costsOfAnswers({ stages = [] }: Exercise, stage: number): { ours: Cost; naive: Cost } | undefined {
  const [before, after] = [stages[stage - 2]?.answers, stages[stage - 1]?.answers];
  if (!before?.naive || !after?.naive) return undefined;
  return { ours: costOf(before.solution, after.solution), naive: costOf(before.naive.files, after.naive.files) };
}

/** One figure to compare two designs by: the working code and tests that had to be touched. */
export function rework({ linesEdited, testsRewritten }: Cost): number {
  return linesEdited + testsRewritten;
}

/** A line that is replaced counts once. */
function linesEdited(before: string, after: string): number {
  let [total, added, removed] = [0, 0, 0];
  for (const part of diffArrays(linesOfCode(before), linesOfCode(after))) {
    if (part.added) added += part.count;
    else if (part.removed) removed += part.count;
    else [total, added, removed] = [total + Math.max(added, removed), 0, 0];
  }
  return total + Math.max(added, removed);
}

function linesOfCode(text: string): string[] {
  return text
    .replace(/^import\s[^"']*["'][^"'\n]*["'];?|^[ \t]*\/\*[^]*?\*\/|(^|\s)\/\/.*/gm, "")
    .split("\n")
    .map((line) => line.replace(/\s/g, "").replace(/[;,]$/, "").replaceAll("'", '"'))
    .filter(Boolean);
}

function testsIn(spec = ""): string[] {
  const textAt = testTextsIn(spec);
  return spec.split("\n").flatMap((line, index) => (/^\s*(it|test)(?!\.todo)[.(]/.test(line) ? textAt(index + 1) : []));
}
