export type { Files } from "../files.js";
export { applyMutant } from "./apply-mutant.js";
export { instrument, type InstrumentOptions } from "./instrument.js";
export type { IgnoredMutant, Instrumented, Location, Mutant, OperatorSet, Position } from "./mutant.js";
export type { SourceRange } from "./scope.js";
export { UnparsableSource } from "./unparsable-source.js";
