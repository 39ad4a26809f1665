import { isDeepStrictEqual } from "node:util";
import {
  type Entry,
  type Exercise,
  type History,
  type Hints,
  isGreen,
  isLastStage,
  type StageNews,
  type TestReport,
} from "@redbar/workshop";
import { damageNotice, type ExerciseStatus, type Participant } from "../../../participant.js";
import { shortestWayTo } from "../../../terminal/directions.js";
import { BackgroundChecks } from "./background-checks.js";
import { messageOf } from "./check-run.js";
import { nextAfter } from "./exercise-order.js";
import type { LoopState } from "./loop-state.js";
import { type Watch, WatchedExercise } from "./watched-exercise.js";

const lookAroundMs = 2500;
const noHistory: History = { steps: [], dropped: 0, hints: 0, solutionOpened: false };

/** The state of the loop, and all that a participant can do to it. It knows no screen: views subscribe to it. */
export class WatchLoop {
  #watched: WatchedExercise;
  #statuses: ExerciseStatus[] = [];
  #history = noHistory;
  #lastReport: TestReport | undefined;
  #stageNews: StageNews | undefined;
  #notice: string | undefined;
  #damageTold: string | undefined;
  #nextLook = 0;
  #end: (() => void) | undefined;
  readonly #views = new Set<() => void>();
  readonly #background: BackgroundChecks;

  constructor(
    readonly participant: Participant,
    exercise: Exercise,
    private readonly watch: Watch,
  ) {
    this.#watched = this.#watchExercise(exercise);
    this.#background = new BackgroundChecks(participant, () => this.attempt(() => this.refreshStatuses()));
  }

  get state(): LoopState {
    const { exercise, run } = this.#watched;
    const dir = this.participant.folder.dirOf(exercise);
    return {
      exercise,
      dir,
      run,
      stageNews: this.#stageNews,
      history: this.#history,
      statuses: this.#statuses,
      notice: this.#notice,
    };
  }

  get isRunning(): boolean {
    return this.#end !== undefined;
  }

  /** Calls `onChange` whenever the state may have changed, until the function returned is called. */
  subscribe(onChange: () => void): () => void {
    this.#views.add(onChange);
    return () => this.#views.delete(onChange);
  }

  /** Until the participant quits. */
  async run(): Promise<void> {
    const ended = new Promise<void>((end) => (this.#end = end));
    try {
      this.#begin();
      await ended;
      await this.attempt(() => this.refreshStatuses());
    } finally {
      this.#watched.end();
      this.#background.pause();
    }
  }

  quit(): void {
    this.#end?.();
    this.#end = undefined;
  }

  /** Does something, and then tells the views. A failure, such as a full disk, becomes a notice, and the loop goes on. */
  async attempt(action: () => void | Promise<void>): Promise<void> {
    try {
      await action();
    } catch (error) {
      this.say(messageOf(error));
    }
    this.#tellViews();
  }

  /** A notice stays until the next one, or the next save. */
  say(notice: string | undefined): void {
    this.#notice = notice;
  }

  async open(entry: Entry): Promise<void> {
    const exercise = await this.participant.workplace.catalogue.load(entry);
    if (!this.isRunning) return;
    this.#watched.end();
    this.#watched = this.#watchExercise(exercise);
    this.#history = noHistory;
    this.#begin();
  }

  async openNext(): Promise<void> {
    const { exercise, run } = this.#watched;
    const { files, judgement } = run;
    const isUpToThem = !exercise.answers && !isLastStage(exercise);
    if (isUpToThem && judgement && this.participant.openNextRequest(exercise, files, judgement))
      return this.checkAgain();
    const entry = nextAfter(exercise, this.#statuses);
    return entry ? this.open(entry) : this.say("Every other exercise is done. Press l to open any of them.");
  }

  checkAgain(): void {
    this.#watched.check({ evenIfSame: true });
  }

  /** Nothing until the latest save has its verdict. */
  get hints(): Hints | undefined {
    const { exercise, run } = this.#watched;
    return run.judgement && this.participant.hints(exercise, run.judgement, run.report);
  }

  /** To be called when the solution is shown for an exercise that is not done. */
  noteSolution(): void {
    this.participant.folder.stepsOf(this.#watched.exercise).noteSolution();
  }

  reset(): void {
    const saved = this.participant.folder.reset(this.#watched.exercise);
    this.checkAgain();
    this.say(
      saved
        ? `Reset. Press u to restore your work from ${shortestWayTo(saved.dir)}`
        : "Reset. There was no work to save.",
    );
  }

  restore(): void {
    const { saved } = this.participant.folder.restore(this.#watched.exercise);
    this.checkAgain();
    this.say(`Your work is restored.${saved ? " Press u again for what it replaced." : ""}`);
  }

  backToLastGreen(): void {
    const { exercise, run } = this.#watched;
    const { folder } = this.participant;
    const { lastGreen } = folder.stepsOf(exercise);
    if (!lastGreen) return this.say("Your tests have not been green yet, so there is nothing to go back to.");
    if ((run.report && isGreen(run.report)) || isDeepStrictEqual(lastGreen, folder.read(exercise)))
      return this.say("Your tests are green, so there is nothing to undo.");
    const saved = folder.revert(exercise, lastGreen);
    this.checkAgain();
    this.say(`You are back at the last green.${saved ? " Press u to restore what this replaced." : ""}`);
  }

  /** Reads every exercise's status again. */
  refreshStatuses(): void {
    const { folder } = this.participant;
    const damage = damageNotice(folder, "It is being rebuilt by checking your work.");
    if (damage !== this.#damageTold) {
      const { exercise, run } = this.#watched;
      this.#notice = this.#damageTold = damage;
      this.#background.forget();
      folder.progress.moveTo(exercise);
      if (run.isDone) folder.progress.record(exercise, run.files, true);
    }
    this.#statuses = this.participant.statuses();
  }

  #begin(): void {
    this.refreshStatuses();
    this.#watched.begin(this.watch);
  }

  #tellViews(): void {
    if (this.isRunning) for (const onChange of this.#views) onChange();
  }

  #watchExercise(exercise: Exercise): WatchedExercise {
    return new WatchedExercise(this.participant, exercise, {
      runBegan: () => {
        this.#background.pause();
        this.#readStageNews();
        if (this.#notice !== this.#damageTold) this.#notice = undefined;
        this.#tellViews();
      },
      runMoved: () => void this.attempt(() => this.#follow()),
      nothingNew: () => this.#lookAround(),
      warn: (notice) => void this.attempt(() => this.say(notice)),
    });
  }

  #follow(): void {
    const { run, exercise } = this.#watched;
    const { folder } = this.participant;
    if (run.report !== this.#lastReport) {
      this.#lastReport = run.report;
      this.#history = folder.stepsOf(exercise).read().history;
    }
    if (!run.isOver && !run.isDone) return;
    this.#readStageNews();
    // Reading every exercise takes a moment, for which neither the verdict nor the advice should wait.
    const state = folder.progress.stateOf(exercise, run.files);
    this.#statuses = this.#statuses.map((each) => (each.entry.name === exercise.name ? { ...each, state } : each));
    if (!run.isOver) return;
    this.#tellViews();
    this.#catchUp();
  }

  #readStageNews(): void {
    const { run, exercise } = this.#watched;
    this.#stageNews = this.participant.folder.stagesOf(exercise).newsFor(run.files);
  }

  /** Only the current exercise is watched. The others, and the progress file, are looked at between checks. */
  #lookAround(): void {
    if (!this.#watched.run.isOver || performance.now() < this.#nextLook) return;
    this.#nextLook = performance.now() + lookAroundMs;
    void this.attempt(() => this.#catchUp());
  }

  #catchUp(): void {
    this.refreshStatuses();
    void this.#background.work(this.#statuses, this.#watched.exercise);
  }
}
