import path from "node:path";
import { CannotRun } from "@redbar/workshop";
import { mergeGrades, readGrades } from "@redbar/workshop/grading";
import { type ExitStatus, exitStatus } from "../../exit-status.js";
import { OutFolder } from "../../instructor/out-folder.js";
import { publish, summaryView } from "../../instructor/publish.js";
import { print } from "../../terminal/text.js";

export interface MergeFlags {
  out: string;
  semicolons?: boolean;
}

export function merge(dirs: string[], flags: MergeFlags): ExitStatus {
  const out = new OutFolder(flags.out);
  if (dirs.some((dir) => path.resolve(dir) === path.resolve(out.dir)))
    throw new CannotRun(`${out.dir} is one of the folders to merge. Give --out another.`);
  const grades = mergeGrades(dirs.map((place) => ({ place, grades: readGrades(place) })));
  publish(grades, out, flags);
  print(summaryView(grades, out).slice(1));
  return exitStatus.allIsWell;
}
