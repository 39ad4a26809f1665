/** One line of the table that `pnpm bench` prints. */
export interface Row {
  work: string;
  /** Redbar's figure and the one it is held against, each with its unit. */
  redbar: string;
  other: string;
  result: string;
  /** Absent for a figure that is only reported. */
  must?: string;
  holds: boolean;
}

/** Shortens `check` and `watch`. */
export interface Scope {
  /** Names of exercises or topics. None means all. */
  exercises: string[];
  rounds?: number;
}

/** The default export of each file in `benchmarks/`, whose name is the benchmark's. */
export type Benchmark = (scope: Scope) => Promise<Row[]>;

export function median(figures: readonly number[]): number {
  const sorted = figures.toSorted((one, other) => one - other);
  return ((sorted[(sorted.length - 1) >> 1] ?? NaN) + (sorted[sorted.length >> 1] ?? NaN)) / 2;
}
