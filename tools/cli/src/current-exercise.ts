import path from "node:path";
import { CannotRun, type Entry, select, type Workplace } from "@redbar/workshop";

/** What a command means when it is given no name: where you stand, what you last chose, or the first one not done. */
export function currentExercise(workplace: Workplace, cwd: string = process.cwd()): Entry {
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

/** The one exercise that a NAME means. For a topic, that is the current one, or else its first that is not done. */
export function exerciseNamed(workplace: Workplace, name: string | undefined): Entry {
  if (name === undefined) return currentExercise(workplace);
  const entries = select(workplace.catalogue, [name]);
  return currentExercise({ ...workplace, catalogue: { ...workplace.catalogue, entries } });
}

/** Every exercise that a NAME means, and for no name only the current one. */
export function exercisesNamed(workplace: Workplace, name: string | undefined): Entry[] {
  return name === undefined ? [currentExercise(workplace)] : select(workplace.catalogue, [name]);
}
