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

/** Is told of a mistake in a field of `exercise.ts`. */
export type Complain = (field: string, message: string) => void;

/** For the fields inside another, such as `faults[2].edits`. */
export function within(outer: string, complain: Complain): Complain {
  return (field, message) => complain(outer + field, message);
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
