import type { Judgement } from "../checks/verdict.js";
import type { Exercise } from "../exercises/exercise.js";
import type { Progress } from "../progress/progress.js";
import type { Hint, FailureHints } from "./hint.js";
import { hintsForFailure } from "./failure-hints.js";

/**
 * The hints on offer after one verdict: first those for what fails, then the author's for the whole exercise.
 * Each failure starts at its own first hint, and the author's hints stay open once they are taken.
 */
export class Hints {
  readonly #forFailure: FailureHints;
  readonly #forExercise: Hint[];

  constructor(
    private readonly exercise: Exercise,
    judgement: Judgement,
    private readonly progress: Pick<Progress, "hintLevel" | "setHintLevel">,
  ) {
    this.#forFailure = hintsForFailure(exercise, judgement);
    this.#forExercise = exercise.hints.map((text) => ({ title: "The exercise", text }));
  }

  /** In the order in which they are given. */
  get taken(): Hint[] {
    return [...this.#forFailure.steps.slice(0, this.#failureLevel), ...this.#forExercise.slice(0, this.#exerciseLevel)];
  }

  get left(): number {
    return this.#forFailure.steps.length + this.#forExercise.length - this.taken.length;
  }

  /** Whether nothing has been said yet about what fails now. */
  get areNew(): boolean {
    return this.#forFailure.steps.length > 0 ? this.#failureLevel === 0 : this.#exerciseLevel === 0;
  }

  /** Takes the next hint, if there is one. */
  take(): Hint | undefined {
    const [failureLevel, exerciseLevel] = [this.#failureLevel, this.#exerciseLevel];
    const [forFailure, forExercise] = [this.#forFailure.steps[failureLevel], this.#forExercise[exerciseLevel]];
    if (forFailure) this.progress.setHintLevel(this.exercise, failureLevel + 1, this.#forFailure.about);
    else if (forExercise) this.progress.setHintLevel(this.exercise, exerciseLevel + 1, this.#aboutStage);
    return forFailure ?? forExercise;
  }

  get #failureLevel(): number {
    return this.progress.hintLevel(this.exercise, this.#forFailure.about);
  }

  get #exerciseLevel(): number {
    return this.progress.hintLevel(this.exercise, this.#aboutStage);
  }

  /** Each change request has hints of its own. */
  get #aboutStage(): string | undefined {
    const { stage = 1 } = this.exercise;
    return stage > 1 ? `stage ${stage}` : undefined;
  }
}
