import { Cutscene } from "./cutscene.js";
import { Game } from "./game.js";
import { Keep } from "./keep.js";
import { Moat } from "./moat.js";
import type { Screen } from "./screen.js";
import { Siege } from "./siege.js";

export function fullEdition(screen: Screen): Game {
  return new Game([
    new Siege("Meadow", new Keep(10), screen),
    new Siege("River", new Moat(new Keep(20)), screen),
    new Siege("Mountain", new Moat(new Moat(new Keep(30))), screen),
    new Cutscene("The realm is yours", screen),
  ]);
}

export function demoEdition(screen: Screen): Game {
  return new Game([
    new Siege("Meadow", new Keep(5), screen),
    new Siege("River", new Moat(new Keep(20)), screen),
    new Cutscene("Buy the full game to march on", screen),
  ]);
}
