import type { Screen } from "../../../terminal/text.js";
import type { LoopState } from "../loop/loop-state.js";
import type { WatchLoop } from "../loop/watch-loop.js";
import { actions } from "./actions.js";
import { frame } from "./frame.js";
import type { Controls, Page } from "./page.js";
import { Scroll } from "./scroll.js";
import { workPage } from "./work-page.js";

export interface Display {
  readonly size: Screen;
  /** One line for each row. */
  show(lines: readonly string[]): void;
  /** Makes the next `show` write every row. */
  forget(): void;
}

/** The loop in a terminal: it draws the open page, and turns keys into actions. */
export class TerminalView implements Controls {
  #page: Page = workPage;
  #scroll = new Scroll();
  #shown: LoopState | undefined;
  #keys: Promise<void> = Promise.resolve();

  constructor(
    readonly loop: WatchLoop,
    private readonly display: Display,
    readonly servePage: () => Promise<void>,
  ) {
    loop.subscribe(() => this.draw());
  }

  /** Keys take effect in turn, since one may have to load an exercise. */
  press(key: string): void {
    if (["q", "ctrl-c", "ctrl-d"].includes(key)) return this.loop.quit();
    this.#keys = this.#keys.then(() => this.loop.attempt(() => this.#obey(key)));
  }

  show(page: Page): void {
    this.#page = page;
    this.#scroll = new Scroll();
  }

  draw(): void {
    if (!this.loop.isRunning) return;
    const { state } = this.loop;
    const isNewSave = state.run !== this.#shown?.run;
    if (state.exercise !== this.#shown?.exercise || (isNewSave && !this.#page.outlastsSaves)) this.show(workPage);
    this.#shown = state;
    this.display.show(frame(this.#page, state, this.#scroll, this.display.size));

    const { afterRun } = this.#page;
    if (!afterRun || !state.run.isOver) return;
    this.show(workPage);
    void this.loop.attempt(() => afterRun(this));
  }

  async #obey(key: string): Promise<void> {
    if (!this.loop.isRunning) return;
    if (key === "ctrl-l") return this.display.forget();
    const response = this.#page.responseTo?.(key) ?? (this.#scroll.press(key) ? undefined : actions[key]);
    if (!response) return;
    this.loop.say(undefined);
    await response(this);
  }
}
