export type { Castle } from "./castle.js";
export { demoEdition, fullEdition } from "./composition-root.js";
export { Cutscene } from "./cutscene.js";
export { Game } from "./game.js";
export { Keep } from "./keep.js";
export type { Level, Outcome } from "./level.js";
export { Moat } from "./moat.js";
export type { Screen } from "./screen.js";
export { Siege } from "./siege.js";
