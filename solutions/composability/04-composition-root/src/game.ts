import type { Level, Outcome } from "./level.js";

export class Game {
  constructor(private readonly levels: readonly Level[]) {}

  play(army: number): Outcome {
    for (const level of this.levels) {
      if (level.play(army) === "lost") return "lost";
    }
    return "won";
  }
}
