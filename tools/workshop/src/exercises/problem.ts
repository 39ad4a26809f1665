import { CannotRun } from "@redbar/mutation";

/** An author's mistake. */
export interface Problem {
  /** From the workshop's root. */
  file: string;
  line?: number;
  /** In `exercise.ts`, such as `faults[2].rule`. */
  field?: string;
  message: string;
  /** Preformatted lines. */
  detail?: string;
}

export function placeOfProblem({ file, line, field }: Problem): string {
  return `${file}${line ? `:${line}` : ""}${field ? `, ${field}` : ""}`;
}

export class BrokenExercise extends CannotRun {
  constructor(
    name: string,
    readonly problems: Problem[],
  ) {
    super(
      [`The exercise ${name} is broken:`, ...problems.map((each) => `${placeOfProblem(each)}: ${each.message}`)].join(
        "\n",
      ),
    );
  }
}
