export type { Files } from "./files.js";
export type { Instrumented, Mutant, OperatorSet, Position } from "./mutants/mutant.js";
export { applyMutant, instrument, UnparsableSource } from "./mutants/index.js";
export type { IgnoredMutant, InstrumentOptions, SourceRange } from "./mutants/index.js";
export { CannotRun } from "./runner/cannot-run.js";
export { specKeyOf } from "./runner/run.js";
export type {
  ActiveMutant,
  Failure,
  Hazard,
  Limits,
  Place,
  Run,
  RunResult,
  SpecFile,
  Stall,
  TestId,
  TestResult,
  Version,
} from "./runner/run.js";
export { Replay } from "./runner/replay.js";
export { Runner, type RunnerOptions } from "./runner/runner.js";
export { type BrokenVersion, brokenVersionsOf } from "./testing/broken-version.js";
export type { Outcome } from "./testing/outcome.js";
export { type TestingOptions, type TestingResult, testMutants } from "./testing/test-mutants.js";
export { type WatchedExport, watchedExports } from "./runner/vitest/watched-exports.js";
export { mutateProject } from "./project/mutate-project.js";
export type { ProjectResult } from "./project/report.js";
export { type MergedShards, mergeShards, readShard } from "./project/shards.js";
export { workersFor } from "./project/stryker-config.js";
export type { ProjectOptions } from "./project/project-options.js";
export type { MutationTestResult as MutationReport } from "mutation-testing-report-schema";
export * from "./deprecated.js";
