import type { Level, Outcome } from "./level.js";

export class Game {
  constructor(private readonly levels: readonly Level[]) {}

  play(_army: number): Outcome {
    throw new Error("Not implemented yet");
  }
}
