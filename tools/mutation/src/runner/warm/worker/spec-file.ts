import type { Suite, Task, Test, VitestRunner } from "@vitest/runner";
import type { TestResult } from "../../run.js";
import type { ThrownError } from "../../test-process/failures.js";
import type { LoadedVitest } from "../adapters/adapter.js";
import type { WarmJob } from "../messages.js";

export interface SeenTest {
  /** Its index in each suite on the way to it, such as `0.3`. */
  position: string;
  titles: string[];
  location?: { line: number; column: number };
  concurrent: boolean;
  timeoutMs: number;
}

export interface TestOutcome {
  state: TestResult["state"];
  error?: ThrownError;
  durationMs: number;
}

export interface FileObserver {
  wants(test: SeenTest): boolean;
  starts(test: SeenTest): void;
  ends(test: SeenTest, outcome: TestOutcome): Promise<void>;
}

export interface SuiteError {
  error: ThrownError;
  tests: SeenTest[];
}

/** Has Vitest's runner collect and run one file, and tells the observer about each test in our own terms. */
export async function runSpecFile(
  { startTests }: LoadedVitest,
  runner: VitestRunner,
  job: WarmJob,
  observer: FileObserver,
): Promise<SuiteError[]> {
  const seen = new Map<Test, SeenTest>();
  const unreported = new Set<Test>();
  const report = async (test: Test): Promise<void> => {
    const known = seen.get(test);
    if (!known || !unreported.delete(test)) return;
    await observer.ends(known, {
      state: stateOf(test),
      // A test that passes on a retry keeps the errors of its earlier tries.
      error: test.result?.state === "pass" ? undefined : test.result?.errors?.[0],
      durationMs: test.result?.duration ?? 0,
    });
  };
  const select = (suite: Suite, position: string, titles: string[]): void => {
    suite.tasks = suite.tasks.filter((task, index) => {
      const [here, path] = [`${position}${index}`, [...titles, task.name]];
      if (task.type === "suite") {
        const wasEmpty = task.tasks.length === 0;
        select(task, `${here}.`, path);
        return task.tasks.length > 0 || (wasEmpty && !job.only);
      }
      const test = {
        position: here,
        titles: path,
        location: task.location,
        concurrent: task.concurrent ?? false,
        timeoutMs: task.timeout,
      };
      if (!observer.wants(test)) return false;
      seen.set(task, test);
      unreported.add(task);
      return true;
    });
    if (job.reversed) suite.tasks.reverse();
  };

  const original = { before: runner.onBeforeRunTask?.bind(runner), after: runner.onAfterRunTask?.bind(runner) };
  let hadTests = false;
  runner.onCollected = (files) => {
    hadTests = files.some(({ tasks }) => tasks.length > 0);
    for (const file of files) select(file, "", []);
  };
  runner.onBeforeRunTask = async (test) => {
    const known = seen.get(test);
    if (known && !observer.wants(known)) {
      test.mode = "skip";
      unreported.delete(test);
    }
    await original.before?.(test);
    if (known && test.mode === "run") observer.starts(known);
  };
  runner.onAfterRunTask = async (test) => {
    await original.after?.(test);
    await report(test);
  };

  const files = await startTests([{ filepath: job.spec.absolutePath, fileTags: job.tags }], runner);
  for (const test of [...unreported]) await report(test);

  const testsIn = (task: Task): SeenTest[] =>
    task.type === "suite" ? task.tasks.flatMap(testsIn) : [seen.get(task) ?? []].flat();
  const errorsIn = (task: Task): SuiteError[] => {
    if (task.type !== "suite") return [];
    const error = task.result?.errors?.[0];
    const isOnlyDeselected = hadTests && String(error?.message).startsWith("No test suite found");
    return [...(error && !isOnlyDeselected ? [{ error, tests: testsIn(task) }] : []), ...task.tasks.flatMap(errorsIn)];
  };
  return files.flatMap(errorsIn);
}

function stateOf(test: Test): TestResult["state"] {
  if (test.result?.state === "fail") return "failed";
  if (test.result?.state === "pass") return "passed";
  return test.mode === "todo" ? "todo" : "skipped";
}
