import type { Files } from "@redbar/mutation";
import type { Judgement } from "../checks/verdict.js";
import type { Exercise } from "../exercises/exercise.js";
import { sameFiles, sourceOf, specOf } from "../exercises/files.js";
import { digest, digestOfAll } from "../folders/digest.js";
import type { Match } from "../roster/matching.js";
import { Ungradable } from "../sandbox/limits.js";
import type { Course } from "./course.js";
import type { SandboxedChecker } from "./sandboxed-checker.js";
import type { Participant, Result } from "./grades.js";
import { noResult, resultOf } from "./result.js";
import type { ResultStore } from "./result-store.js";
import { overallScore } from "./score.js";
import type { SubmissionFolder } from "./submission-folder.js";

/** Gives a person their marks, and has checked only what no earlier run or starter answers for. */
export class Grader {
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

  async grade(person: Match, checker: SandboxedChecker, onExercise: () => void): Promise<Participant> {
    if (person.folder === undefined) return { ...person, status: "missing", score: 0, notes: [], exercises: [] };
    const folder = this.course.open(person.folder);
    const exercises: Result[] = [];
    for (const exercise of this.course.exercises) {
      exercises.push(await this.#gradeExercise(person.folder, folder, exercise, checker));
      onExercise();
    }
    await checker.endSubmission();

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

  async #gradeExercise(
    who: string,
    folder: SubmissionFolder,
    exercise: Exercise,
    checker: SandboxedChecker,
  ): Promise<Result> {
    try {
      const files = folder.read(exercise);
      if (!files) return noResult(exercise, "absent", "It was not handed in.");
      const isUntouched = sameFiles(files, starterOf(exercise));
      // Equal files of two people are still run twice: a sandbox's word counts for its own submission alone.
      const inputs = [this.digestOf(exercise), digestOfAll(files), this.isolated];
      const slot = this.store.slot(isUntouched ? "" : who, exercise.name, inputs);
      if (!isUntouched) this.effort[slot.result ? "kept" : "checked"]++;
      if (slot.result) return slot.result;

      const starter = await this.#starter(exercise, checker);
      const result = resultOf(isUntouched ? starter : await checker.checkSubmission(exercise, files), starter);
      slot.keep(result);
      return result;
    } catch (error) {
      // Never stored, since a busy machine can be the cause.
      if (error instanceof Ungradable) return noResult(exercise, "failed", `It ${error.message}.`);
      throw error;
    }
  }

  /** Judging it also works out the reference's mutants, before any submission's time starts to run. */
  #starter(exercise: Exercise, checker: SandboxedChecker): Promise<Judgement> {
    const judgement = this.#starters.get(exercise) ?? checker.checkTrusted(exercise, starterOf(exercise));
    this.#starters.set(exercise, judgement);
    return judgement;
  }
}

function starterOf({ starter }: Exercise): Files {
  return { ...sourceOf(starter), ...specOf(starter) };
}
