import type { Game } from "./game.js";
import type { Screen } from "./screen.js";

export function fullEdition(_screen: Screen): Game {
  throw new Error("Not implemented yet");
}

export function demoEdition(_screen: Screen): Game {
  throw new Error("Not implemented yet");
}
