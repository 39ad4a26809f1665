import type { Outcome } from "../level.js";
import type { Screen } from "../screen.js";
import { MeadowLevel, RiverLevel } from "./levels.js";

export class CastleGame {
  constructor(private readonly screen: Screen) {}

  play(army: number): Outcome {
    if (new MeadowLevel(this.screen).play(army) === "lost") return "lost";
    if (new RiverLevel(this.screen).play(army) === "lost") return "lost";
    this.screen.show("The realm is yours");
    return "won";
  }
}
