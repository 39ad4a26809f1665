import type { Castle } from "./castle.js";
import type { Level, Outcome } from "./level.js";
import type { Screen } from "./screen.js";

export class Siege implements Level {
  constructor(
    private readonly name: string,
    private readonly castle: Castle,
    private readonly screen: Screen,
  ) {}

  play(_army: number): Outcome {
    throw new Error("Not implemented yet");
  }
}
