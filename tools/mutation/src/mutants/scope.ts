import type { Location } from "./mutant.js";

/** Both count from 1. Without columns, a range holds its first and last lines whole. */
export interface SourceRange {
  start: { line: number; column?: number };
  end: { line: number; column?: number };
}

/** Which of the possible mutants are wanted. */
export interface Scope {
  /** By path. A mutant must lie wholly inside one range of its file; a file with no entry is mutated whole. */
  ranges?: Readonly<Record<string, readonly SourceRange[]>>;
  /** Mutants of these operators are listed as ignored. */
  excludedOperators?: readonly string[];
}

export function locationsIn(scope: Scope, file: string): Location[] | undefined {
  return scope.ranges?.[file]?.map(({ start, end }) => ({
    start: { line: start.line, column: start.column ?? 1 },
    end: { line: end.line, column: end.column ?? Number.MAX_SAFE_INTEGER },
  }));
}
