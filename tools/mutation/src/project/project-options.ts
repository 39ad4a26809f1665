import type { OperatorSet } from "../mutants/mutant.js";
import type { ProjectResult } from "./report.js";
import type { Shard } from "./shards.js";

export interface ProjectOptions {
  operators: OperatorSet;
  /** Takes the place of the config's `mutate` patterns. */
  mutate?: string[];
  /** Only the mutants on lines that have changed since this git ref. */
  since?: string;
  /** Reuses the verdicts of earlier runs that nothing has outdated, and stores those of this one. */
  incremental?: boolean;
  shard?: Shard;
  /** Takes the place of the config's `concurrency`. */
  workers?: number;
  /** Every run is a new run of Vitest, and no worker is kept warm. */
  isolate?: boolean;
  signal?: AbortSignal;
  /** Gets each thing that makes the run slower, or its verdicts less sure. */
  onNote?(note: string): void;
  /** Gets the config before any work begins. */
  onConfig?(config: ProjectResult["config"]): void;
  /** Gets the verdicts so far, if `signal` stops the run among the mutants. Those not yet tried are `Pending`. */
  onStopped?(soFar: ProjectResult): void;
  onProgress?(progress: { judged: number; missed: number; total: number }): void;
}
