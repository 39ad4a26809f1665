import type { RunResult } from "@redbar/mutation";

export type CheckRun = RunResult & { emptySuites?: { file: string; title: string }[] };

/** Vitest fails a `describe` that has no test. That says nothing of the code, so it is kept apart from real failures. */
export function withEmptySuitesApart(run: RunResult): CheckRun {
  const titles = run.suiteFailures.map(({ failure }) => /^No test found in suite (.*)/.exec(failure.message)?.[1]);
  return {
    ...run,
    suiteFailures: run.suiteFailures.filter((_, index) => titles[index] === undefined),
    emptySuites: run.suiteFailures.flatMap(({ file }, index) =>
      titles[index] === undefined ? [] : { file, title: titles[index] },
    ),
  };
}
