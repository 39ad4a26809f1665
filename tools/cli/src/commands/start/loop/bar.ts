import { type ComparedTest, isFailing, type TestReport } from "@redbar/workshop";
import { type LoopState, writesCode } from "./loop-state.js";

/** Where they are in the cycle, by their own tests alone, and what to do next. */
export interface Bar {
  light: "RED" | "AMBER" | "GREEN" | "REFACTOR";
  /** One short line. */
  next: string;
}

/** Nothing until their tests have run on the latest save. */
export function barOf({ exercise, run, stageNews }: LoopState): Bar | undefined {
  const { report } = run;
  if (!report) return undefined;
  const red = (next: string): Bar => ({ light: "RED", next });
  const amber = (next: string): Bar => ({ light: "AMBER", next });
  const green = (next: string): Bar => ({ light: "GREEN", next });
  const has = (state: ComparedTest["state"]): boolean => report.tests.some((test) => test.state === state);
  const kind = report.step?.kind;
  const pick = "Pick one test from your list, and write it.";

  if (report.problems.length > 0)
    return amber(
      run.checks.get("compiles")?.status === "failed"
        ? "It does not compile. Fix that first."
        : "Something fails outside your tests. Fix that first.",
    );
  if (has("broken")) return red("A test that passed now fails. Fix it, or go back to green with g.");
  if (has("amber")) return amber("Make the test fail for the right reason: on its assertion.");
  if (has("red"))
    return red(
      writesCode(exercise)
        ? "Is this the failure that you expected? Make it pass, simply."
        : "The code is correct, so fix the test. What do the rules say?",
    );
  if (!has("green")) return amber(has("todo") ? pick : "No test runs yet. Write the first one.");

  if (run.isDone) return green("Done. Read the debrief, or press n for the next exercise.");
  if (stageNews?.kind === "request") return green("Read the change request. Refactor first, or write its first test.");
  if (report.hasOnly) return green("Remove `.only`, so that all your tests run again.");
  if (kind === "listed" && has("todo")) return green(pick);
  if (!writesCode(exercise)) return green("Your tests pass. Now improve them, one at a time.");
  if (kind === "never-red") return green("A new test was never red. Make sure that it can fail.");
  if (kind === "refactor")
    return { light: "REFACTOR", next: "Still green. Refactor some more, or take the next test." };
  return green("Refactor, or take the next test.");
}

/** Such as "2 green, 4 to do". */
export function countsOf({ tests }: TestReport): string {
  const words = { green: "green", red: "red", broken: "broken", amber: "amber", skipped: "skipped", todo: "to do" };
  return Object.entries(words)
    .map(([state, word]) => [tests.filter((test) => test.state === state).length, word] as const)
    .flatMap(([count, word]) => (count > 0 ? [`${count} ${word}`] : []))
    .join(", ");
}

/** The one to fix first comes first, as on the bar. */
export function failingTests({ tests }: TestReport): ComparedTest[] {
  const order = ["broken", "amber", "red"];
  return tests.filter(isFailing).toSorted((one, other) => order.indexOf(one.state) - order.indexOf(other.state));
}
