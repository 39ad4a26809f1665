import type { Files } from "@redbar/mutation";
import type { Judgement } from "../checks/verdict.js";
import type { Exercise } from "../exercises/exercise.js";
import { sameFiles, sourceOf, specOf } from "../exercises/files.js";
import { digest, digestOfAll } from "../folders/digest.js";
import type { Enrolled } from "../roster/enrolment.js";
import { Overstep } from "../sandbox/limits.js";
import type { Course } from "./course.js";
import type { Examiner } from "./examiner.js";
import type { Participant, Result } from "./grades.js";
import { noResult, resultOf } from "./result.js";
import type { ResultStore } from "./result-store.js";
import { overallScore } from "./score.js";
import type { SubmissionFolder } from "./submission-folder.js";

/** Gives a person their marks, and has checked only what no earlier run or starter answers for. */
export class Marker {
  /** Exercises of submissions: those run now, and those taken from the store. */
  readonly effort = { checked: 0, kept: 0 };
  readonly #starters = new Map<Exercise, Promise<Judgement>>();
  readonly #digests = new Map<Exercise, string>();

  constructor(
    private readonly course: Course,
    private readonly store: ResultStore,
    private readonly isolated: boolean,
  ) {}

  digestOf(exercise: Exercise): string {
    if (!this.#digests.has(exercise)) this.#digests.set(exercise, digest(JSON.stringify(exercise)));
    return this.#digests.get(exercise) as string;
  }

  async mark(person: Enrolled, examiner: Examiner, onExercise: () => void): Promise<Participant> {
    if (person.folder === undefined) return { ...person, status: "missing", score: 0, notes: [], exercises: [] };
    const folder = this.course.open(person.folder);
    const exercises: Result[] = [];
    for (const exercise of this.course.exercises) {
      exercises.push(await this.#markOne(person.folder, folder, exercise, examiner));
      onExercise();
    }
    await examiner.dismiss();

    const failure = exercises.find(({ state }) => state === "failed");
    const isEmpty = exercises.every(({ state }) => state === "absent");
    const reason = isEmpty
      ? `The folder holds none of the exercises, such as ${this.course.exercises[0]?.path}.`
      : failure && `${failure.exercise}: ${failure.reason}`;
    const notes = [...folder.linksOut]
      .slice(0, 10)
      .map((link) => `${link} links out of the submission, and was not read.`);
    const score = overallScore(exercises.map((each) => each.score));
    return { ...person, status: reason ? "failed" : "graded", score, reason, notes, exercises };
  }

  async #markOne(who: string, folder: SubmissionFolder, exercise: Exercise, examiner: Examiner): Promise<Result> {
    try {
      const files = folder.read(exercise);
      if (!files) return noResult(exercise, "absent", "It was not handed in.");
      const isUntouched = sameFiles(files, starterOf(exercise));
      // Equal files of two people are still run twice: a sandbox's word counts for its own submission alone.
      const inputs = [this.digestOf(exercise), digestOfAll(files), this.isolated];
      const slot = this.store.slot(isUntouched ? "" : who, exercise.name, inputs);
      if (!isUntouched) this.effort[slot.result ? "kept" : "checked"]++;
      if (slot.result) return slot.result;

      const starter = await this.#starter(exercise, examiner);
      const result = resultOf(isUntouched ? starter : await examiner.judgeTheirs(exercise, files), starter);
      slot.keep(result);
      return result;
    } catch (error) {
      // Never stored, since a busy machine can be the cause.
      if (error instanceof Overstep) return noResult(exercise, "failed", `It ${error.message}.`);
      throw error;
    }
  }

  /** Judging it also works out the reference's mutants, before any submission's time starts to run. */
  #starter(exercise: Exercise, examiner: Examiner): Promise<Judgement> {
    const judgement = this.#starters.get(exercise) ?? examiner.judgeOurs(exercise, starterOf(exercise));
    this.#starters.set(exercise, judgement);
    return judgement;
  }
}

function starterOf({ starter }: Exercise): Files {
  return { ...sourceOf(starter), ...specOf(starter) };
}
