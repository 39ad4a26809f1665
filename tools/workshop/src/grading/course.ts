import { statSync } from "node:fs";
import path from "node:path";
import { CannotRun } from "@redbar/mutation";
import { type Catalogue, select } from "../exercises/catalogue.js";
import type { Exercise } from "../exercises/exercise.js";
import { type Match, matchToRoster } from "../roster/matching.js";
import type { Person } from "../roster/roster.js";
import { namesIn, SubmissionFolder } from "./submission-folder.js";

/** Who is graded, and on what. */
export interface Course {
  people: Match[];
  exercises: Exercise[];
  /** Files among the submissions that look as if they should have been unpacked. */
  archives: string[];
  open(folder: string): SubmissionFolder;
}

export interface CourseOptions {
  /** Exercises and topics. With none, every exercise that somebody handed in. */
  names: readonly string[];
  roster?: readonly Person[];
  /** A folder among the submissions that is none, such as the one for the grades. */
  except?: string;
}

export async function findCourse(catalogue: Catalogue, dir: string, options: CourseOptions): Promise<Course> {
  const { names, roster, except } = options;
  if (!isFolder(dir))
    throw new CannotRun(`${dir} is not a folder. Name the one that holds a folder for each participant.`);
  const named = select(catalogue, names);
  const sole = names.length > 0 && named.length === 1 ? named[0]?.name : undefined;
  const open = (folder: string): SubmissionFolder => new SubmissionFolder(path.join(dir, folder), sole);

  const found = namesIn(dir).filter((name) => !except || path.resolve(dir, name) !== path.resolve(except));
  const folders = found.filter((name) => isFolder(path.join(dir, name)));
  const archives = found.filter((name) => !folders.includes(name) && /\.(zip|7z|rar|tgz|tar(\.\w+)?)$/i.test(name));
  if (folders.includes("packages") && catalogue.topics.some(({ name }) => isFolder(path.join(dir, "packages", name))))
    throw new CannotRun(
      `${dir} is one participant's folder. Name the folder above it, or see this one with \`redbar report --from\`.`,
    );

  const submissions = folders.map(open);
  const entries = names.length > 0 ? named : named.filter((entry) => submissions.some((each) => each.dirOf(entry)));
  if (entries.length === 0 || (folders.length === 0 && !roster))
    throw new CannotRun(
      `${dir} holds no submission. Each is a folder laid out as \`redbar init\` makes it, such as ann/${named[0]?.path}/src.${archives.length > 0 ? ` Unpack ${archives[0]} and its like first.` : ""}`,
    );
  const exercises = await Promise.all(entries.map((entry) => catalogue.load(entry)));
  return { people: matchToRoster(folders, roster), exercises: exercises.map(withAnswers), archives, open };
}

export function withAnswers(exercise: Exercise): Exercise {
  if (exercise.answers) return exercise;
  throw new CannotRun("This folder was made without the answers. Run the command in the workshop's own checkout.");
}

export function isFolder(dir: string): boolean {
  try {
    return statSync(dir).isDirectory();
  } catch {
    return false;
  }
}
