export { exerciseConfig, type ExerciseRules } from "./exercise-config.js";
export { plugin as default, designRules, specSmells } from "./plugin.js";
