import type { Entry, Exercise } from "@redbar/workshop";
import { damageNotice, type Participant, type ExerciseStatus } from "../../../participant.js";
import { shortestWayTo } from "../../../terminal/directions.js";
import { frame } from "../pages/frame.js";
import type { Controls, LoopState, Page } from "../pages/page.js";
import { Scroll } from "../pages/scroll.js";
import { workPage } from "../pages/work-page.js";
import { actions } from "./actions.js";
import { BackgroundChecks } from "./background-checks.js";
import { tally } from "./exercise-order.js";
import type { Display, Watch } from "./devices.js";
import { messageOf } from "./check-run.js";
import { WatchedExercise } from "./watched-exercise.js";

const lookAroundMs = 2500;

/** Turns saves, results and keys into screens. It knows no terminal. */
export class WatchLoop implements Controls {
  watched: WatchedExercise;
  statuses: ExerciseStatus[] = [];
  #page: Page = workPage;
  #scroll = new Scroll();
  #notice: string | undefined;
  #damageTold: string | undefined;
  #nextLook = 0;
  #keys: Promise<void> = Promise.resolve();
  #end: (() => void) | undefined;
  readonly #background: BackgroundChecks;

  constructor(
    readonly participant: Participant,
    exercise: Exercise,
    private readonly display: Display,
    private readonly watch: Watch,
  ) {
    this.watched = this.#watchExercise(exercise);
    this.#background = new BackgroundChecks(participant, () => this.#attempt(() => this.refreshStatuses()));
  }

  /** Until the participant quits. */
  async run(): Promise<void> {
    const ended = new Promise<void>((end) => (this.#end = end));
    try {
      this.refreshStatuses();
      this.watched.begin(this.watch);
      await ended;
      await this.#attempt(() => this.refreshStatuses());
    } finally {
      this.watched.end();
      this.#background.pause();
    }
  }

  quit(): void {
    this.#end?.();
    this.#end = undefined;
  }

  get farewell(): string {
    return `${tally(this.statuses)}. You are at ${this.watched.exercise.name}.`;
  }

  /** Keys take effect in turn, since one may have to load an exercise. */
  press(key: string): void {
    if (["q", "ctrl-c", "ctrl-d"].includes(key)) return this.quit();
    this.#keys = this.#keys.then(() => this.#attempt(() => this.#obey(key)));
  }

  async open(entry: Entry): Promise<void> {
    const exercise = await this.participant.workplace.catalogue.load(entry);
    if (!this.#end) return;
    this.watched.end();
    this.watched = this.#watchExercise(exercise);
    this.show(workPage);
    this.refreshStatuses();
    this.watched.begin(this.watch);
  }

  show(page: Page): void {
    this.#page = page;
    this.#scroll = new Scroll();
  }

  say(notice: string): void {
    this.#notice = notice;
  }

  refreshStatuses(): void {
    const { folder } = this.participant;
    const damage = damageNotice(folder, "It is being rebuilt by checking your work.");
    if (damage !== this.#damageTold) {
      const { exercise, run } = this.watched;
      this.#notice = this.#damageTold = damage;
      this.#background.forget();
      folder.progress.moveTo(exercise);
      if (run.isDone) folder.progress.record(exercise, run.files, true);
    }
    this.statuses = this.participant.statuses();
  }

  draw(): void {
    if (!this.#end) return;
    const { exercise, run } = this.watched;
    const dir = shortestWayTo(this.participant.folder.dirOf(exercise));
    const state: LoopState = { exercise, run, dir, statuses: this.statuses, notice: this.#notice };
    this.display.show(frame(this.#page, state, this.#scroll, this.display.size));
  }

  async #obey(key: string): Promise<void> {
    if (!this.#end) return;
    if (key === "ctrl-l") return this.display.forget();
    const response = this.#page.responseTo?.(key) ?? (this.#scroll.press(key) ? undefined : actions[key]);
    if (!response) return;
    this.#notice = undefined;
    await response(this);
  }

  #watchExercise(exercise: Exercise): WatchedExercise {
    return new WatchedExercise(this.participant, exercise, {
      runBegan: () => {
        this.#background.pause();
        if (!this.#page.outlastsSaves) this.show(workPage);
        if (this.#notice !== this.#damageTold) this.#notice = undefined;
        this.draw();
      },
      runMoved: () => void this.#attempt(() => this.#follow()),
      nothingNew: () => this.#lookAround(),
      warn: (notice) => void this.#attempt(() => this.say(notice)),
    });
  }

  async #follow(): Promise<void> {
    const { run, exercise } = this.watched;
    if (!run.isOver && !run.isDone) return;
    // Reading every exercise takes a moment, for which neither the verdict nor the advice should wait.
    const state = this.participant.folder.progress.stateOf(exercise, run.files);
    this.statuses = this.statuses.map((each) => (each.entry.name === exercise.name ? { ...each, state } : each));
    if (!run.isOver) return;
    this.draw();
    this.#catchUp();
    await this.#page.afterRun?.(this);
  }

  /** Only the current exercise is watched. The others, and the progress file, are looked at between checks. */
  #lookAround(): void {
    if (!this.watched.run.isOver || performance.now() < this.#nextLook) return;
    this.#nextLook = performance.now() + lookAroundMs;
    void this.#attempt(() => this.#catchUp());
  }

  #catchUp(): void {
    this.refreshStatuses();
    void this.#background.work(this.statuses, this.watched.exercise);
  }

  /** Whatever goes wrong, such as a full disk or a locked file, is said on screen, and the loop goes on. */
  async #attempt(step: () => void | Promise<void>): Promise<void> {
    try {
      await step();
    } catch (error) {
      this.say(messageOf(error));
    }
    this.draw();
  }
}
