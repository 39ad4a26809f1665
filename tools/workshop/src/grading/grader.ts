import type { Files } from "@redbar/mutation";
import type { Judgement } from "../checks/verdict.js";
import type { Exercise } from "../exercises/exercise.js";
import { sameFiles } from "../exercises/files.js";
import { digest, digestOfAll } from "../folders/digest.js";
import type { Match } from "../roster/matching.js";
import { Ungradable } from "../sandbox/limits.js";
import { starterOf } from "../submissions/assemble.js";
import type { Submission } from "../submissions/submission.js";
import { listOf } from "../wording/list-of.js";
import { fingerprintOf } from "./copies.js";
import type { Course } from "./course.js";
import type { Participant, Result } from "./grades.js";
import { noResult, resultOf } from "./result.js";
import type { ResultStore } from "./result-store.js";
import type { SandboxedChecker } from "./sandboxed-checker.js";
import { overallScore } from "./score.js";
import { selfReportedIn } from "./self-reported.js";
import { slipsIn, withOnlyReported, withoutOnly } from "./slips.js";

/** What a submission earns, whoever shares it. */
export type Outcome = Omit<Participant, keyof Match>;

/** Grades a submission, and has checked only what no earlier run or starter answers for. */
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

  async grade(folder: string | undefined, checker: SandboxedChecker, onExercise: () => void): Promise<Outcome> {
    if (folder === undefined) return { status: "missing", score: 0, notes: [], exercises: [] };
    const submission = await this.course.load(folder).catch(reasonOf);
    if (typeof submission === "string") {
      const exercises = this.course.exercises.map(
        (exercise) => (onExercise(), noResult(exercise, "failed", submission)),
      );
      return { status: "failed", score: 0, reason: submission, notes: [], exercises };
    }

    const exercises: Result[] = [];
    const notes = [...submission.notes];
    for (const exercise of this.course.exercises) {
      const note = (text: string): void => void notes.push(`${exercise.name}: ${text}`);
      // A failure is never stored, since a busy machine can be the cause.
      const result = await this.#gradeExercise(folder, submission, exercise, checker, note).catch(reasonOf);
      exercises.push(typeof result === "string" ? noResult(exercise, "failed", result) : result);
      onExercise();
    }
    await checker.endSubmission();

    const failure = exercises.find(({ state }) => state === "failed");
    const isEmpty = exercises.every(({ state }) => state === "absent");
    const reason = isEmpty
      ? `The folder holds none of the exercises, such as ${this.course.exercises[0]?.path}.`
      : failure && `${failure.exercise}: ${failure.reason}`;
    notes.push(...this.#notesOnChoice(submission, exercises));
    const score = overallScore(exercises.map((each) => each.score));
    return { status: reason ? "failed" : "graded", score, reason, notes, exercises };
  }

  async #gradeExercise(
    folder: string,
    submission: Submission,
    exercise: Exercise,
    checker: SandboxedChecker,
    note: (text: string) => void,
  ): Promise<Result> {
    const answer = submission.answerTo(exercise);
    if (!answer) return noResult(exercise, "absent", "It was not handed in.");
    const result = await this.#resultFor(folder, answer.files, exercise, checker);
    for (const text of [...answer.notes, ...slipsIn(answer.files, result)]) note(text);

    const history = submission.historyOf(answer);
    const fingerprint = fingerprintOf(answer.files);
    const isOwnWork = fingerprint !== fingerprintOf(starterOf(exercise));
    return {
      ...result,
      fingerprint: isOwnWork ? fingerprint : undefined,
      isSameAsReference: fingerprint === fingerprintOf(exercise.answers?.solution ?? {}) || undefined,
      selfReported: history && selfReportedIn(history),
    };
  }

  async #resultFor(folder: string, files: Files, exercise: Exercise, checker: SandboxedChecker): Promise<Result> {
    const isUntouched = sameFiles(files, starterOf(exercise));
    // Equal files of two people are still run twice: a sandbox's word counts for its own submission alone.
    const inputs = [this.digestOf(exercise), digestOfAll(files), this.isolated];
    const slot = this.store.slot(isUntouched ? "" : folder, exercise.name, inputs);
    if (!isUntouched) this.effort[slot.result ? "kept" : "checked"]++;
    if (slot.result) return slot.result;

    const starter = await this.#starter(exercise, checker);
    const judgement = isUntouched
      ? starter
      : withOnlyReported(await checker.checkSubmission(exercise, withoutOnly(files)), files);
    const result = resultOf(judgement, starter);
    slot.keep(result);
    return result;
  }

  /** Judging it also works out the reference's mutants, before any submission's time starts to run. */
  #starter(exercise: Exercise, checker: SandboxedChecker): Promise<Judgement> {
    const judgement = this.#starters.get(exercise) ?? checker.checkTrusted(exercise, starterOf(exercise));
    this.#starters.set(exercise, judgement);
    return judgement;
  }

  /** Signs that they handed in the wrong folder, or other exercises than were set. */
  #notesOnChoice(submission: Submission, results: readonly Result[]): string[] {
    const inState = (wanted: Result["state"]): string[] =>
      results.filter(({ state }) => state === wanted).map(({ exercise }) => exercise);
    const [absent, untouched] = [inState("absent"), inState("untouched")];
    const isGraded = (name: string): boolean => results.some(({ exercise }) => exercise === name);
    const extra = submission.exercises.filter(
      (name) => this.course.leftOut.includes(name) || (absent.length > 0 && !isGraded(name)),
    );
    return [
      ...(absent.length > 0 && absent.length < results.length ? [`Not handed in, and so 0: ${listOf(absent)}.`] : []),
      ...(extra.length > 0 ? [`Handed in, but not among the graded exercises: ${listOf(extra)}.`] : []),
      ...(untouched.length > 0 && untouched.length + absent.length === results.length
        ? ["Every file is as it was handed out. It may be the wrong folder, or work that was never saved or pushed."]
        : []),
    ];
  }
}

function reasonOf(error: unknown): string {
  if (error instanceof Ungradable) return `It ${error.message}.`;
  throw error;
}
