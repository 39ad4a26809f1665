import type { Castle } from "./castle.js";
import type { Level, Outcome } from "./level.js";
import type { Screen } from "./screen.js";

export class Siege implements Level {
  readonly #place: string;
  readonly #target: Castle;
  readonly #display: Screen;

  constructor(name: string, castle: Castle, screen: Screen) {
    this.#place = name;
    this.#target = castle;
    this.#display = screen;
  }

  play(army: number): Outcome {
    this.#display.show([this.#place, this.#target.fallsTo(army) ? "taken" : "held"].join(": "));
    return this.#target.fallsTo(army) ? "won" : "lost";
  }
}
