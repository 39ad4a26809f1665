import { findWorkplace } from "@redbar/workshop";
import { withRedbarsExercises } from "@redbar/workshop/distribution";
import { findCourse, findIsolation, gradeClass, parseShard, type Participant, shareOf } from "@redbar/workshop/grading";
import { type ExitStatus, exitStatus } from "../../exit-status.js";
import { writeGradebook } from "../../instructor/gradebook.js";
import type { RosterFlags, SafetyFlags } from "../../instructor/options.js";
import { OutFolder } from "../../instructor/out-folder.js";
import { announceIsolation, untilInterrupted } from "../../instructor/safety.js";
import { Progress } from "../../instructor/progress.js";
import { publish } from "../../instructor/publish.js";
import { rosterFrom } from "../../instructor/roster.js";
import { oneLine, summaryView } from "../../instructor/summary-view.js";
import { paint, print } from "../../terminal/text.js";

export interface GradeFlags extends SafetyFlags, RosterFlags {
  out: string;
  groups?: string;
  shard?: string;
  jobs?: number;
  semicolons?: boolean;
}

/** Ends well whenever the grades are written: low marks are a result, and must not fail a pipeline. */
export async function grade(submissions: string, names: string[], flags: GradeFlags): Promise<ExitStatus> {
  const shard = flags.shard === undefined ? undefined : parseShard(flags.shard);
  const out = new OutFolder(flags.out);
  // A shard has only some of the marks, so `merge` fills the gradebook.
  const { roster, gradebook } = await rosterFrom({ ...flags, gradebook: flags.gradebook && !shard }, out);
  const workshop = withRedbarsExercises(await findWorkplace(process.cwd()));
  const found = await findCourse(workshop.catalogue, submissions, { names, roster: roster?.people, except: out.dir });
  const course = { ...found, notes: [...(roster?.notes ?? []), ...found.notes] };
  const isolation = findIsolation(flags.isolation);

  const people = shareOf(course.people, shard);
  const size = course.exercises.length;
  print([
    paint.bold(
      `Grading ${people.length} ${people.length === 1 ? "person" : "people"} on ${size} exercise${size === 1 ? "" : "s"}`,
    ),
  ]);
  announceIsolation(isolation);
  print([""]);

  const progress = new Progress(size * new Set(people.flatMap(({ folder }) => folder ?? [])).size);
  let marked = 0;
  const { grades, effort } = await untilInterrupted("Stopped. The same command goes on from here.", (signal) =>
    gradeClass(workshop, course, {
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
    ...(gradebook ? writeGradebook(gradebook, grades, out) : []),
    paint.dim(`Exercises checked now: ${effort.checked}. Unchanged since the last run: ${effort.kept}.`),
  ]);
  return exitStatus.allIsWell;
}

function lineOn({ id, status, score, exercises }: Participant): string {
  const done = `${exercises.filter((each) => each.done).length} of ${exercises.length} done`;
  const standing = { graded: done, missing: paint.yellow("missing"), failed: paint.red("failed") }[status];
  return `${oneLine(id).padEnd(30)} ${String(score).padStart(3)}  ${standing}`;
}
