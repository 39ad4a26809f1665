import type { Castle } from "./castle.js";
import type { Level, Outcome } from "./level.js";
import type { Screen } from "./screen.js";

export class Siege implements Level {
  constructor(
    private readonly name: string,
    private readonly castle: Castle,
    private readonly screen: Screen,
  ) {}

  play(army: number): Outcome {
    const taken = this.castle.fallsTo(army);
    this.screen.show(`${this.name}: ${taken ? "taken" : "held"}`);
    return taken ? "won" : "lost";
  }
}
