import path from "node:path";
import { CannotRun } from "@redbar/mutation";
import { openSubmissionFolder, type SubmissionFolder } from "../deprecated.js";
import { type Catalogue, type Entry, select } from "../exercises/catalogue.js";
import type { Exercise } from "../exercises/exercise.js";
import { type Match, matchToRoster } from "../roster/matching.js";
import type { Person } from "../roster/person.js";
import { Ungradable } from "../sandbox/limits.js";
import { Attributor } from "../submissions/attribution.js";
import { readDownload, readUpload, type Upload } from "../submissions/download.js";
import { Submission } from "../submissions/submission.js";
import { listOf } from "../wording/list-of.js";

/** Who is graded, and on what. */
export interface Course {
  people: Match[];
  exercises: Exercise[];
  /** What was handed in by too few to count as set. Empty when the exercises were named. */
  leftOut: string[];
  /** For the instructor, about the whole class. */
  notes: string[];
  /** Rejects with an `Ungradable` when the submission passes a limit. */
  load(folder: string): Promise<Submission>;
  /** @deprecated It reads no zip. Use `load`. */
  open(folder: string): SubmissionFolder;
  /** @deprecated Always empty: zips are graded, and any other archive is a submission that failed. */
  archives: string[];
}

export interface CourseOptions {
  /** Exercises and topics. With none, those that more than half of the submissions hold. */
  names: readonly string[];
  roster?: readonly Person[];
  /** A folder among the submissions that is none, such as the one for the grades. */
  except?: string;
  /** `place` is one participant's folder, and not a class's. */
  isOneSubmission?: boolean;
}

/** `place` is a folder or a zip. */
export async function findCourse(catalogue: Catalogue, place: string, options: CourseOptions): Promise<Course> {
  const { names, roster, except, isOneSubmission } = options;
  const named = names.length > 0 ? select(catalogue, names) : undefined;
  const { uploads, notes } = isOneSubmission
    ? { uploads: [readUpload(place)], notes: [] }
    : await readDownload(place, catalogue, except);
  const anyExercise = await attributorFor(catalogue);

  // Each is read again when its turn comes, so that a class of any size takes the memory of one.
  const received: (Upload & Contents)[] = [];
  for (const upload of uploads) received.push({ ...upload, ...(await contentsOf(upload, anyExercise)) });
  const holders = (entry: Entry): number => received.filter(({ exercises }) => exercises.includes(entry.name)).length;
  const handedIn = catalogue.entries.filter((entry) => holders(entry) > 0);
  const working = received.filter(({ exercises }) => exercises.length > 0).length;
  const needed = Math.min(Math.floor(working / 2) + 1, Math.max(...handedIn.map(holders)));
  const entries = named ?? handedIn.filter((entry) => holders(entry) >= needed);
  if (entries.length === 0 || (uploads.length === 0 && !roster))
    throw new CannotRun(
      `${place} holds no submission. Each is a folder or a zip with a participant's work, such as ann/${(named ?? catalogue.entries)[0]?.path}/src.`,
    );

  const leftOut = named ? [] : handedIn.filter((entry) => !entries.includes(entry));
  const counts = leftOut.map((entry) => `${entry.name} (${holders(entry)} of ${working})`);
  const attributor = anyExercise.preferring(entries);
  const byFolder = new Map(uploads.map((upload) => [upload.folder, upload]));
  return {
    people: matchToRoster(received, roster),
    exercises: (await Promise.all(entries.map((entry) => catalogue.load(entry)))).map(withAnswers),
    leftOut: leftOut.map(({ name }) => name),
    notes: [
      ...notes,
      ...(counts.length > 0
        ? [`Not graded, since too few handed them in: ${listOf(counts, 8)}. Name the exercises to choose for yourself.`]
        : []),
    ],
    load: async (folder) => new Submission(await (byFolder.get(folder) as Upload).list(), attributor),
    open: (folder) => openSubmissionFolder(path.join(place, folder), named?.length === 1 ? named[0]?.name : undefined),
    archives: [],
  };
}

/** An exercise that its author has left broken must not stop the grading of others. */
export async function attributorFor({ entries, load }: Catalogue): Promise<Attributor> {
  const loaded = await Promise.allSettled(entries.map((entry) => load(entry)));
  return new Attributor(
    entries,
    loaded.flatMap((each) => (each.status === "fulfilled" ? [each.value] : [])),
  );
}

export function withAnswers(exercise: Exercise): Exercise {
  if (exercise.answers) return exercise;
  throw new CannotRun("This folder was made without the answers. Run the command in the workshop's own checkout.");
}

type Contents = Pick<Submission, "exercises" | "isEmpty">;

async function contentsOf(upload: Upload, attributor: Attributor): Promise<Contents> {
  try {
    const { exercises, isEmpty, notes } = new Submission(await upload.list(), attributor);
    return { exercises, isEmpty: isEmpty && notes.length === 0 };
  } catch (error) {
    if (error instanceof Ungradable) return { exercises: [], isEmpty: false };
    throw error;
  }
}
