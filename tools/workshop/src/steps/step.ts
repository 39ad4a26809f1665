export const stepKinds = ["listed", "amber", "red", "green", "refactor", "never-red", "broken"] as const;
export type StepKind = (typeof stepKinds)[number];

/** What one save did to the participant's own tests. */
export interface Step {
  kind: StepKind;
  /** In UTC, to the second, such as `2030-01-01T09:00:00Z`. */
  at: string;
  /** The titles of the tests that it is about. */
  tests: string[];
}

/** How one exercise was worked. It holds no code, and no verdict or score depends on it. */
export interface History {
  /** Oldest first. */
  steps: Step[];
  /** How many older steps were dropped to keep the history small. */
  dropped: number;
  hints: number;
  /** Before the exercise was done. Afterwards, it gives nothing away. */
  solutionOpened: boolean;
}

export function timeOf(date: Date): string {
  return date.toISOString().replace(/\.\d+Z$/, "Z");
}
