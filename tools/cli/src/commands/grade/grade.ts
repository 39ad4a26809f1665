import { readFileSync, statSync } from "node:fs";
import { CannotRun, findWorkplace } from "@redbar/workshop";
import {
  findCourse,
  findIsolation,
  gradeClass,
  parseRoster,
  parseShard,
  type Participant,
  shareOf,
} from "@redbar/workshop/grading";
import { type ExitStatus, exitStatus } from "../../exit-status.js";
import type { SafetyFlags } from "../../instructor/options.js";
import { OutFolder } from "../../instructor/out-folder.js";
import { announceIsolation, untilInterrupted } from "../../instructor/safety.js";
import { Progress } from "../../instructor/progress.js";
import { oneLine, publish, summaryView } from "../../instructor/publish.js";
import { paint, print } from "../../terminal/text.js";

export interface GradeFlags extends SafetyFlags {
  out: string;
  roster?: string;
  shard?: string;
  jobs?: number;
  semicolons?: boolean;
}

/** Ends well whenever the grades are written: low marks are a result, and must not fail a pipeline. */
export async function grade(submissions: string, names: string[], flags: GradeFlags): Promise<ExitStatus> {
  const shard = flags.shard === undefined ? undefined : parseShard(flags.shard);
  const roster = flags.roster === undefined ? undefined : parseRoster(bytesOf(flags.roster), flags.roster);
  const out = new OutFolder(flags.out);
  const workplace = await findWorkplace(process.cwd());
  const course = await findCourse(workplace.catalogue, submissions, { names, roster, except: out.dir });
  const isolation = findIsolation(flags.isolation);

  const people = shareOf(course.people, shard);
  const size = course.exercises.length;
  print([
    paint.bold(
      `Grading ${people.length} ${people.length === 1 ? "person" : "people"} on ${size} exercise${size === 1 ? "" : "s"}`,
    ),
    ...course.archives.map((name) => paint.yellow(`${oneLine(name)} is passed over. Unpack it to have it graded.`)),
  ]);
  announceIsolation(isolation);
  print([""]);

  const progress = new Progress(size * people.filter(({ folder }) => folder !== undefined).length);
  let marked = 0;
  const { grades, effort } = await untilInterrupted("Stopped. The same command goes on from here.", (signal) =>
    gradeClass(workplace, course, {
      ...{ isolation, shard, signal, jobs: flags.jobs, secondsPerExercise: flags.timeout },
      store: out.pathOf(".results"),
      secrets: [submissions, out.dir],
      onExercise: () => progress.step(),
      onParticipant: (person) =>
        progress.say(`${paint.dim(`${++marked}/${people.length}`.padStart(7))}  ${lineOn(person)}`),
    }),
  );
  progress.clear();
  publish(grades, out, flags);
  print([
    ...summaryView(grades, out),
    paint.dim(`Exercises checked now: ${effort.checked}. Unchanged since the last run: ${effort.kept}.`),
  ]);
  return exitStatus.allIsWell;
}

function lineOn({ id, status, score, exercises }: Participant): string {
  const done = `${exercises.filter((each) => each.done).length} of ${exercises.length} done`;
  const standing = { graded: done, missing: paint.yellow("missing"), failed: paint.red("failed") }[status];
  return `${oneLine(id).padEnd(30)} ${String(score).padStart(3)}  ${standing}`;
}

function bytesOf(file: string): Uint8Array {
  const stats = statSync(file, { throwIfNoEntry: false });
  if (stats && !stats.isDirectory()) return readFileSync(file);
  throw new CannotRun(
    `${file} ${stats ? "is a folder" : "does not exist"}. Give --roster a CSV file, or a list of usernames.`,
  );
}
