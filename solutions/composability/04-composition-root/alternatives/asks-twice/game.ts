import type { Level, Outcome } from "./level.js";

export class Game {
  readonly #campaign: Level[];

  constructor(levels: readonly Level[]) {
    if (levels.length === 0) throw new RangeError("A game needs a level");
    this.#campaign = [...levels];
  }

  play(army: number): Outcome {
    return this.#campaign.every((level) => level.play(army) === "won") ? "won" : "lost";
  }
}
