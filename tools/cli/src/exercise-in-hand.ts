import path from "node:path";
import { CannotRun, type Entry, type Workplace } from "@redbar/workshop";

/** What a command means when it is given no name: where you stand, what you last chose, or the first one not done. */
export function exerciseInHand(workplace: Workplace, cwd: string = process.cwd()): Entry {
  const { entries } = workplace.catalogue;
  const folder = workplace.existingFolder();
  const here = `/${path.relative(workplace.root, cwd).replaceAll(path.sep, "/")}/`;
  const entry =
    entries.find((each) => here.includes(`${each.path.replace(/^packages/, "")}/`)) ??
    entries.find(({ name }) => name === folder?.progress.current) ??
    entries.find((each) => folder?.progress.stateOf(each, folder.read(each)) !== "done") ??
    entries.at(-1);
  if (!entry) throw new CannotRun(`${workplace.root} has no exercises. Make a folder with some: redbar init DIR`);
  return entry;
}
