import type { Files } from "@redbar/mutation";
import type { Exercise } from "../exercises/exercise.js";
import { contractFile, isGiven, isSource, isSpec } from "../exercises/files.js";

/** Where the work is, among the files that the participant has now. Those that the task names come first. */
export function filesToEdit({ kind, starter, brief, answers }: Exercise, files: Files): string[] {
  const writesCode = kind === "build" || kind === "refactor";
  const needsWork = (file: string): boolean => {
    if (!isSource(file)) return isSpec(file);
    if (kind === "design") return !isGiven(file);
    if (!writesCode || isGiven(file) || file === contractFile) return false;
    const given = starter[file];
    if (given === undefined) return true;
    // A file of interfaces alone is part of the contract.
    return /\b(class|function)\s+\w|^export const/m.test(given) && given !== answers?.solution[file];
  };
  const urgency = (file: string): number =>
    brief.task.includes(file) ? 3 : file.includes("/old/") ? 0 : isSpec(file) ? 2 : 1;
  return Object.keys(files)
    .filter(needsWork)
    .toSorted((one, other) => urgency(other) - urgency(one));
}
