export { type ChosenRule, exerciseConfig, type ExerciseRules, rulesOfExercise } from "./exercise-config.js";
export { plugin as default, designRules, specSmells } from "./plugin.js";
export { findFlaws, type Flaw } from "./find-flaws.js";
