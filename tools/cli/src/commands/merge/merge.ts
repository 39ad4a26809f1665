import path from "node:path";
import { CannotRun } from "@redbar/workshop";
import { mergeGrades, readGrades } from "@redbar/workshop/grading";
import { type ExitStatus, exitStatus } from "../../exit-status.js";
import { writeGradebook } from "../../instructor/gradebook.js";
import type { RosterFlags } from "../../instructor/options.js";
import { OutFolder } from "../../instructor/out-folder.js";
import { publish } from "../../instructor/publish.js";
import { rosterFrom } from "../../instructor/roster.js";
import { summaryView } from "../../instructor/summary-view.js";
import { print } from "../../terminal/text.js";
import { mergeMutation } from "./merge-mutation.js";

export interface MergeFlags extends RosterFlags {
  out: string;
  semicolons?: boolean;
  github?: boolean;
}

export async function merge(dirs: string[], flags: MergeFlags): Promise<ExitStatus> {
  return (await mergeMutation(dirs, flags)) ?? mergeClass(dirs, flags);
}

async function mergeClass(dirs: string[], flags: MergeFlags): Promise<ExitStatus> {
  const out = new OutFolder(flags.out);
  if (dirs.some((dir) => path.resolve(dir) === path.resolve(out.dir)))
    throw new CannotRun(`${out.dir} is one of the folders to merge. Give --out another.`);
  const { gradebook } = await rosterFrom(flags, out);
  const grades = mergeGrades(dirs.map((place) => ({ place, grades: readGrades(place) })));
  publish(grades, out, flags);
  print([...summaryView(grades, out).slice(1), ...(gradebook ? writeGradebook(gradebook, grades, out) : [])]);
  return exitStatus.allIsWell;
}
