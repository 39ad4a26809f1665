import type { Step, StepKind } from "./step.js";

export interface StepSummary {
  /** How often a red test was made to pass. */
  cycles: number;
  /** The longest time from a failing save to the next passing one, without breaks. */
  longestRedSeconds: number;
  /** How many tests were seen to fail on their assertion. */
  seenRed: number;
  /** How many tests passed the first time that they ran, and were not red later. */
  neverRed: number;
}

/** A longer time between two saves is a break, not work. */
const breakSeconds = 30 * 60;
const failing: readonly StepKind[] = ["amber", "red", "broken"];

export function summaryOf(steps: readonly Step[]): StepSummary {
  let [cycles, longestRedSeconds] = [0, 0];
  let stretch: { seconds: number; at: string; wasRed: boolean } | undefined;
  for (const { kind, at, tests } of steps) {
    if (stretch) {
      const gap = (Date.parse(at) - Date.parse(stretch.at)) / 1000;
      stretch = { ...stretch, at, seconds: stretch.seconds + (gap > 0 && gap <= breakSeconds ? gap : 0) };
      longestRedSeconds = Math.max(longestRedSeconds, stretch.seconds);
    }
    if (failing.includes(kind)) {
      stretch ??= { seconds: 0, at, wasRed: false };
      stretch.wasRed ||= kind === "red";
    } else if (kind !== "listed") {
      // A green step that names no test came from deleting the red one.
      if (stretch?.wasRed && tests.length > 0) cycles++;
      stretch = undefined;
    }
  }
  const titlesIn = (wanted: StepKind): Set<string> =>
    new Set(steps.flatMap(({ kind, tests }) => (kind === wanted ? tests : [])));
  const red = titlesIn("red");
  const neverRed = [...titlesIn("never-red")].filter((title) => !red.has(title)).length;
  return { cycles, longestRedSeconds, seenRed: red.size, neverRed };
}
