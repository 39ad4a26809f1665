import { readFileSync, statSync } from "node:fs";
import { CannotRun } from "@redbar/workshop";
import { type Gradebook, gradebookOf, readRoster, type Roster, withGroups } from "@redbar/workshop/grading";
import type { RosterFlags } from "./options.js";
import type { OutFolder } from "./out-folder.js";

/** Read before any work starts, so that a doubt about a column costs no time. */
export async function rosterFrom(
  flags: RosterFlags & { groups?: string },
  out: OutFolder,
): Promise<{ roster?: Roster; gradebook?: Gradebook }> {
  const { roster: file, groups, encoding, assignment } = flags;
  if (file === undefined && (assignment ?? encoding) !== undefined)
    throw new CannotRun(`--${assignment === undefined ? "encoding" : "assignment"} is about the roster. Add --roster.`);
  if (file !== undefined) out.refuseToReplace(file);
  const listed = file === undefined ? undefined : await readRoster(bytesOf(file, "--roster"), file, encoding);
  return {
    roster: groups === undefined ? listed : await withGroups(listed, bytesOf(groups, "--groups"), groups),
    gradebook: listed && flags.gradebook ? gradebookOf(listed, assignment) : undefined,
  };
}

function bytesOf(file: string, option: string): Uint8Array {
  const stats = statSync(file, { throwIfNoEntry: false });
  if (stats && !stats.isDirectory()) return readFileSync(file);
  throw new CannotRun(`${file} ${stats ? "is a folder" : "does not exist"}. Give ${option} a CSV or an .xlsx file.`);
}
