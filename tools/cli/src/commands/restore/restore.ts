import { CannotRun, type Entry, findWorkplace, type SavedWork } from "@redbar/workshop";
import { warnOfDamage } from "../../participant.js";
import { exercisesNamed } from "../../current-exercise.js";
import { type ExitStatus, exitStatus } from "../../exit-status.js";
import { commandLine, shortestWayTo } from "../../terminal/directions.js";
import { paint, print } from "../../terminal/text.js";

export interface RestoreFlags {
  list?: boolean;
  number?: string;
}

export async function restore(name: string | undefined, { list, number }: RestoreFlags): Promise<ExitStatus> {
  if (number !== undefined && !/^\d+$/.test(number))
    throw new CannotRun(`--number takes a whole number, not "${number}". --list shows the saved copies.`);
  const workplace = await findWorkplace(process.cwd());
  const folder = await workplace.folder();
  const named = exercisesNamed(workplace, name);
  if (number !== undefined && named.length > 1)
    throw new CannotRun(`--number picks a copy of one exercise, and ${name} is a topic. Name the exercise.`);
  warnOfDamage(folder);

  const entries = named.filter((entry) => folder.savedWork(entry).length > 0);
  const nothing = `No work on ${name ?? named[0]?.name} has been saved, so there is nothing to restore. Work is saved when a reset, or the g key of the loop, replaces it.`;
  if (entries.length === 0 && !list) throw new CannotRun(nothing);
  if (entries.length === 0) print([nothing]);
  for (const entry of entries)
    print(
      list
        ? [paint.bold(entry.name), ...folder.savedWork(entry).map(describe)]
        : account(entry, folder.restore(entry, number === undefined ? undefined : Number(number))),
    );
  return exitStatus.allIsWell;
}

function account({ name }: Entry, { restored, saved }: { restored: SavedWork; saved?: SavedWork }): string[] {
  const isOtherWork = saved && saved.number !== restored.number;
  return [
    `Restored ${name} from copy ${restored.number}, saved ${when(restored)}.`,
    ...(isOtherWork ? [`What was there is saved too: ${commandLine(`restore ${name} --number ${saved.number}`)}`] : []),
  ];
}

function describe(saved: SavedWork): string {
  return `  ${saved.number}  ${when(saved)}, before a ${saved.before}  ${paint.dim(shortestWayTo(saved.dir))}`;
}

function when({ savedAt }: SavedWork): string {
  return savedAt.toLocaleString("en-GB", { dateStyle: "medium", timeStyle: "short" });
}
