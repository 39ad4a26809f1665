import type { Files } from "../files.js";

/** Lines and columns count from 1, as in the mutation-testing-report-schema. */
export interface Position {
  line: number;
  column: number;
}

/** `end` is the position after the last character. */
export interface Location {
  start: Position;
  end: Position;
}

export interface Mutant {
  /** Unique among all the mutants of one `instrument` call, and the same for the same input. */
  id: string;
  file: string;
  operator: string;
  location: Location;
  /** The text at `location`. */
  original: string;
  /** Putting this at `location` gives the mutated file. */
  replacement: string;
  /** Completes "nothing fails when …". */
  description: string;
}

/**
 * Code with many mutants in it, each behind the switch. The text uses the free identifier `__redbar__`,
 * a `MutantSwitch`, which the runner binds in those modules alone so that no spec can look at it.
 */
export interface Instrumented {
  /** Only the files that have mutants. */
  files: Files;
  mutants: Mutant[];
  /** Mutants that a comment or an option turned off. They are not in `files`. */
  ignored?: IgnoredMutant[];
}

export interface IgnoredMutant extends Mutant {
  reason: string;
}

/** The reason for ignoring a mutant in a type, or in what a bundler reads before the code runs. */
export const cannotBePlaced = "No mutant can be switched on there, since that code is read before it runs.";

export const switchName = "__redbar__";

export interface MutantSwitch {
  /** Whether to take this mutant's branch. */
  is(id: string): boolean;
  /** Notes that the original code under these mutants is about to run. */
  reach(...ids: string[]): void;
}

export type OperatorSet = "stryker" | "protocol" | "all";
