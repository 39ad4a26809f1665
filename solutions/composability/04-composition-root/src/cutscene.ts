import type { Level, Outcome } from "./level.js";
import type { Screen } from "./screen.js";

export class Cutscene implements Level {
  constructor(
    private readonly text: string,
    private readonly screen: Screen,
  ) {}

  play(_army: number): Outcome {
    this.screen.show(this.text);
    return "won";
  }
}
