import { existsSync, statSync } from "node:fs";
import path from "node:path";
import {
  atStage,
  CannotRun,
  type Entry,
  type Exercise,
  nameOfFolder,
  type ParticipantFolder,
  readWork,
  select,
  solutionPath,
  type Submission,
  type Workplace,
} from "@redbar/workshop";
import { currentExercise } from "../../current-exercise.js";
import { stageIn } from "../../stage-option.js";

export interface Choice {
  from?: string;
  solution?: boolean;
  all?: boolean;
  stage?: string;
}

export interface Work {
  exercise: Exercise;
  submission: Submission;
  /** Present for the participant's own work, whose progress and steps are noted. */
  folder?: ParticipantFolder;
}

/** Which exercises the arguments mean, and whose files. Each is read only when its turn comes. */
export async function workToCheck(
  workplace: Workplace,
  name: string | undefined,
  { from, solution, all, stage }: Choice,
): Promise<{ work: (() => Promise<Work>)[]; isSingle: boolean }> {
  const { catalogue } = workplace;
  const named = name === undefined ? undefined : select(catalogue, [name]);
  const elsewhere = from === undefined ? undefined : existingFolder(from);
  const folder = elsewhere || solution ? undefined : await workplace.folder();
  const entries =
    named ??
    (elsewhere ? exercisesIn(elsewhere, catalogue.entries) : all ? catalogue.entries : [currentExercise(workplace)]);
  const isSingle = !all && entries.length === 1 && !catalogue.topics.some((topic) => topic.name === name);
  if (elsewhere && entries.length > 1 && !holdsMany(elsewhere))
    throw new CannotRun(
      `${from} can hold one exercise, and ${name} is a topic. Name the exercise, such as ${entries[0]?.name}.`,
    );

  const workOn = async (entry: Entry): Promise<Work> => {
    const exercise = await catalogue.load(entry);
    const packagesFrom = workplace.packagesFrom(entry.topic);
    if (folder)
      return { exercise, submission: { files: folder.read(entry), dir: folder.dirOf(entry), packagesFrom }, folder };
    if (elsewhere) {
      const dir = holdsMany(elsewhere) ? path.join(elsewhere, entry.path) : elsewhere;
      return { exercise, submission: { files: readWork(dir), dir, packagesFrom } };
    }
    const { answers } = stage === undefined ? exercise : atStage(exercise, stageIn(stage));
    if (!answers) throw new CannotRun("This folder was made without the answers, so it has no solution to check.");
    const dir = path.join(workplace.root, solutionPath(entry));
    return { exercise, submission: { files: answers.solution, dir, packagesFrom } };
  };
  return { work: entries.map((entry) => () => workOn(entry)), isSingle };
}

function existingFolder(from: string): string {
  const stats = statSync(from, { throwIfNoEntry: false });
  if (stats?.isDirectory()) return path.resolve(from);
  throw new CannotRun(
    `${from} ${stats ? "is not a folder" : "does not exist"}. Give --from the folder that holds src/ and spec/.`,
  );
}

/** Whether it is laid out as a participant folder, rather than as one exercise. */
function holdsMany(dir: string): boolean {
  return existsSync(path.join(dir, "packages")) && !existsSync(path.join(dir, "src"));
}

function exercisesIn(dir: string, entries: readonly Entry[]): Entry[] {
  const found = entries.filter((entry) =>
    holdsMany(dir) ? existsSync(path.join(dir, entry.path)) : nameOfFolder(dir) === entry.name,
  );
  if (found.length > 0) return found;
  throw new CannotRun(`Which exercise is in ${dir}? Name it, as in: redbar check ${entries[0]?.name} --from DIR`);
}
