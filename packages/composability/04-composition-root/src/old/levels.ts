import type { Level, Outcome } from "../level.js";
import type { Screen } from "../screen.js";
import { MeadowCastle, MoatedCastle, MountainCastle } from "./castles.js";

export class MeadowLevel implements Level {
  private readonly castle = new MeadowCastle();

  constructor(private readonly screen: Screen) {}

  play(army: number): Outcome {
    const taken = this.castle.fallsTo(army);
    this.screen.show(taken ? "Meadow: taken" : "Meadow: held");
    return taken ? "won" : "lost";
  }
}

export class RiverLevel implements Level {
  constructor(private readonly screen: Screen) {}

  play(army: number): Outcome {
    if (!new MoatedCastle(20).fallsTo(army)) {
      this.screen.show("River: held");
      return "lost";
    }
    this.screen.show("River: taken");
    return new MountainLevel(this.screen).play(army);
  }
}

export class MountainLevel implements Level {
  constructor(private readonly screen: Screen) {}

  play(army: number): Outcome {
    const taken = new MountainCastle().fallsTo(army);
    this.screen.show(taken ? "Mountain: taken" : "Mountain: held");
    return taken ? "won" : "lost";
  }
}
