import type { Entry, Exercise } from "@redbar/workshop";
import { damageNotice, type Desk, type Standing } from "../../../desk.js";
import { shortestWayTo } from "../../../terminal/directions.js";
import { frame } from "../pages/frame.js";
import type { Page, Scene } from "../pages/page.js";
import { Scroll } from "../pages/scroll.js";
import { workPage } from "../pages/work-page.js";
import { actions, type Stage } from "./actions.js";
import { Backlog } from "./backlog.js";
import { tally } from "./course.js";
import type { Display, Watch } from "./devices.js";
import { messageOf } from "./round.js";
import { Sitting } from "./sitting.js";

const lookAroundMs = 2500;

/** Turns saves, results and keys into screens. It knows no terminal. */
export class WatchLoop implements Stage {
  sitting: Sitting;
  standings: Standing[] = [];
  #page: Page = workPage;
  #scroll = new Scroll();
  #notice: string | undefined;
  #damageTold: string | undefined;
  #nextLook = 0;
  #keys: Promise<void> = Promise.resolve();
  #end: (() => void) | undefined;
  readonly #backlog: Backlog;

  constructor(
    readonly desk: Desk,
    exercise: Exercise,
    private readonly display: Display,
    private readonly watch: Watch,
  ) {
    this.sitting = this.#sitAt(exercise);
    this.#backlog = new Backlog(desk, () => this.#attempt(() => this.takeStock()));
  }

  /** Until the participant quits. */
  async run(): Promise<void> {
    const ended = new Promise<void>((end) => (this.#end = end));
    try {
      this.takeStock();
      this.sitting.begin(this.watch);
      await ended;
      await this.#attempt(() => this.takeStock());
    } finally {
      this.sitting.end();
      this.#backlog.pause();
    }
  }

  quit(): void {
    this.#end?.();
    this.#end = undefined;
  }

  get farewell(): string {
    return `${tally(this.standings)}. You are at ${this.sitting.exercise.name}.`;
  }

  /** Keys take effect in turn, since one may have to load an exercise. */
  press(key: string): void {
    if (["q", "ctrl-c", "ctrl-d"].includes(key)) return this.quit();
    this.#keys = this.#keys.then(() => this.#attempt(() => this.#obey(key)));
  }

  async open(entry: Entry): Promise<void> {
    const exercise = await this.desk.workplace.catalogue.load(entry);
    if (!this.#end) return;
    this.sitting.end();
    this.sitting = this.#sitAt(exercise);
    this.show(workPage);
    this.takeStock();
    this.sitting.begin(this.watch);
  }

  show(page: Page): void {
    this.#page = page;
    this.#scroll = new Scroll();
  }

  say(notice: string): void {
    this.#notice = notice;
  }

  takeStock(): void {
    const { folder } = this.desk;
    const damage = damageNotice(folder, "It is being rebuilt by checking your work.");
    if (damage !== this.#damageTold) {
      const { exercise, round } = this.sitting;
      this.#notice = this.#damageTold = damage;
      this.#backlog.forget();
      folder.progress.moveTo(exercise);
      if (round.isDone) folder.progress.record(exercise, round.files, true);
    }
    this.standings = this.desk.standings();
  }

  draw(): void {
    if (!this.#end) return;
    const { exercise, round } = this.sitting;
    const dir = shortestWayTo(this.desk.folder.dirOf(exercise));
    const scene: Scene = { exercise, round, dir, standings: this.standings, notice: this.#notice };
    this.display.show(frame(this.#page, scene, this.#scroll, this.display.size));
  }

  async #obey(key: string): Promise<void> {
    if (!this.#end) return;
    if (key === "ctrl-l") return this.display.forget();
    const response = this.#page.responseTo?.(key) ?? (this.#scroll.press(key) ? undefined : actions[key]);
    if (!response) return;
    this.#notice = undefined;
    await response(this);
  }

  #sitAt(exercise: Exercise): Sitting {
    return new Sitting(this.desk, exercise, {
      roundBegan: () => {
        this.#backlog.pause();
        if (!this.#page.outlastsSaves) this.show(workPage);
        if (this.#notice !== this.#damageTold) this.#notice = undefined;
        this.draw();
      },
      roundMoved: () => void this.#attempt(() => this.#follow()),
      nothingNew: () => this.#lookAround(),
      warn: (notice) => void this.#attempt(() => this.say(notice)),
    });
  }

  async #follow(): Promise<void> {
    const { round, exercise } = this.sitting;
    if (!round.isOver && !round.isDone) return;
    // Reading every exercise takes a moment, for which neither the verdict nor the advice should wait.
    const state = this.desk.folder.progress.stateOf(exercise, round.files);
    this.standings = this.standings.map((each) => (each.entry.name === exercise.name ? { ...each, state } : each));
    if (!round.isOver) return;
    this.draw();
    this.#catchUp();
    await this.#page.afterRound?.(this);
  }

  /** Only the exercise in hand is watched. The others, and the progress file, are looked at between checks. */
  #lookAround(): void {
    if (!this.sitting.round.isOver || performance.now() < this.#nextLook) return;
    this.#nextLook = performance.now() + lookAroundMs;
    void this.#attempt(() => this.#catchUp());
  }

  #catchUp(): void {
    this.takeStock();
    void this.#backlog.work(this.standings, this.sitting.exercise);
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
