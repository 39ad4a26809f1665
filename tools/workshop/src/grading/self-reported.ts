import type { History } from "../steps/step.js";
import { summaryOf } from "../steps/summary.js";
import type { Assignment, Grades, SelfReported } from "./grades.js";
import { onePerSubmission } from "./lessons.js";

const mostSteps = 120;

/** Test titles are left behind, so nothing of it is the participant's own text. */
export function selfReportedIn({ steps, dropped, hints, solutionOpened }: History): SelfReported {
  const { cycles, longestRedSeconds } = summaryOf(steps);
  const shown = steps.slice(-mostSteps).map(({ kind }) => kind);
  const earlierSteps = dropped + steps.length - shown.length;
  return { steps: shown, earlierSteps, cycles, longestRedSeconds, hints, solutionOpened };
}

export interface TimeInRed {
  assignment: Assignment;
  /** How many submissions have steps for it. */
  among: number;
  /** Of each one's longest time from a failing save to a passing one. A median, so one made-up history moves it little. */
  medianSeconds: number;
  hints: number;
  solutionsOpened: number;
}

/** The exercises that anyone has a history of, the one with the longest times in red first. */
export function timesInRed({ exercises, participants }: Grades): TimeInRed[] {
  const submissions = onePerSubmission(participants);
  return exercises
    .map((assignment, position) => {
      const reports = submissions.flatMap((each) => each.exercises[position]?.selfReported ?? []);
      const times = reports.filter(({ steps }) => steps.length > 0).map((each) => each.longestRedSeconds);
      return {
        assignment,
        among: times.length,
        medianSeconds: median(times),
        hints: reports.reduce((sum, { hints }) => sum + hints, 0),
        solutionsOpened: reports.filter(({ solutionOpened }) => solutionOpened).length,
      };
    })
    .filter(({ among, hints, solutionsOpened }) => among + hints + solutionsOpened > 0)
    .sort((one, other) => other.medianSeconds - one.medianSeconds);
}

function median(values: readonly number[]): number {
  const sorted = values.toSorted((one, other) => one - other);
  const middle = (sorted.length - 1) / 2;
  return ((sorted[Math.floor(middle)] ?? 0) + (sorted[Math.ceil(middle)] ?? 0)) / 2;
}
