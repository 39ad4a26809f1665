import type { ActiveMutant, Failure, RunResult, SpecFile, TestId, Version } from "../runner/run.js";
import type { Runner } from "../runner/runner.js";

/** A broken version of the code, which the specs should notice. */
export interface Suspect {
  version: Version;
  /** Correct code that a spec can't tell from this one by anything but behaviour. */
  control: Version;
  mutant?: ActiveMutant;
  /** The tests that could notice. */
  reachedBy: readonly TestId[];
  /** Those of them that are likely to. The others are tried only if these miss. */
  leads?: readonly TestId[];
  /** It may change which tests there are, so their files run whole. */
  wholeFiles?: boolean;
  /** Goes on after the first failure, to learn every test that catches it. */
  exhaustive?: boolean;
}

export type Outcome =
  | { kind: "caught"; by: TestId[]; failure?: Failure }
  | { kind: "timedOut"; by: TestId[] }
  /** `untested`: tests should have run and none did, so nothing is known. */
  | { kind: "missed"; reachedBy: TestId[]; untested?: true };

export interface Trial {
  runner: Pick<Runner, "run">;
  specs: readonly SpecFile[];
  /** A green run on correct code, which shows what tests there are and how long they take. */
  baseline: RunResult;
  /** Tests whose failures count for nothing. */
  ignored?: readonly TestId[];
  /** Tests that can't be run at all, as they stall on correct code. */
  excluded?: readonly TestId[];
  /** One control run is mixed in for this many suspects. */
  suspectsPerControl: number;
  /** Tries each miss again on whole spec files, and waits for slow code as long as Vitest would. */
  thorough?: boolean;
  /**
   * What a test's first catch must stand. `control`: the same run on correct code, which is enough for specs that are
   * not out to cheat. `repeat`, the default: that, and the catch over again. `none` is for tests proved elsewhere.
   */
  proof?: "none" | "control" | "repeat";
  seed?: number;
  isolated?: boolean;
  signal?: AbortSignal;
  onOutcome?(suspect: Suspect, outcome: Outcome): void;
}

export interface Ruling {
  outcomes: Outcome[];
  /** Tests that fail on correct code unless the tests before them have run. They still count. */
  orderDependent: TestId[];
  /** Tests that failed on correct code, or did not fail twice on the same broken code. They caught nothing. */
  unreliable: TestId[];
}
