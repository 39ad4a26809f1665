export type { Files } from "./files.js";
export type { Instrumented, Mutant, OperatorSet, Position } from "./mutants/mutant.js";
export { applyMutant, instrument, UnparsableSource } from "./mutants/index.js";
export type { IgnoredMutant, InstrumentOptions, SourceRange } from "./mutants/index.js";
