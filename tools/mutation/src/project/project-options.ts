import type { OperatorSet } from "../mutants/mutant.js";

export interface ProjectOptions {
  operators: OperatorSet;
  workers?: number;
  /** Every run is a new run of Vitest, and no worker is kept warm. */
  isolate?: boolean;
  signal?: AbortSignal;
  /** Gets each thing that makes the run slower, or its verdicts less sure. */
  onNote?(note: string): void;
  onProgress?(progress: { judged: number; missed: number; total: number }): void;
}
