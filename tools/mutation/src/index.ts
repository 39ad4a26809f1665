export type { Files } from "./files.js";
export type { Instrumented, Mutant, OperatorSet, Position } from "./mutants/mutant.js";
