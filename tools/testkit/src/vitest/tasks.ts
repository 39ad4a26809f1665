import {
  beforeEach,
  type RunnerTask,
  type RunnerTestCase,
  type RunnerTestFile,
  type RunnerTestSuite,
  TestRunner,
} from "vitest";

/** Where in a spec the running code stands. */
export type Place =
  | { kind: "test"; task: RunnerTestCase }
  | { kind: "suiteHook"; task: RunnerTestSuite }
  | { kind: "collection"; task: RunnerTestFile };

export function currentTest(): RunnerTestCase | undefined {
  return TestRunner.getCurrentTest<RunnerTestCase | undefined>();
}

export function currentPlace(): Place {
  const test = currentTest();
  if (test) return { kind: "test", task: test };
  const file = currentFile();
  return file.result ? { kind: "suiteHook", task: runningSuiteIn(file) } : { kind: "collection", task: file };
}

/** A new object each time that a spec file is evaluated. */
export function currentFile(): RunnerTestFile {
  const test = currentTest();
  if (test) return test.file;
  const collector = TestRunner.getCurrentSuite();
  return collector.suite?.file ?? (collector.file as RunnerTestFile);
}

/** The `describe` block whose body is running, if any. */
export function suiteBeingCollected(): RunnerTestSuite | undefined {
  return TestRunner.getCurrentSuite().suite;
}

function runningSuiteIn(suite: RunnerTestSuite): RunnerTestSuite {
  const inner = suite.tasks.find((task) => task.type === "suite" && task.result?.state === "run");
  return inner?.type === "suite" ? runningSuiteIn(inner) : suite;
}

/** The task and the suites around it, outermost first, without the file. */
export function pathTo(task: RunnerTask): RunnerTask[] {
  if (task === task.file) return [];
  return [...(task.suite ? pathTo(task.suite) : []), task];
}

/** Runs `hook` before each test that can see what was made at `place`. */
export function beforeEachTestUnder(place: Exclude<Place, { kind: "test" }>, hook: () => void): void {
  if (place.kind === "collection") beforeEach(hook);
  else TestRunner.getSuiteHooks(place.task).beforeEach.push(hook);
}

/** Runs `hook` once the test or suite has its result. Unlike `onTestFinished`, it may be called from any hook. */
export function whenFinished(task: RunnerTestCase | RunnerTestSuite, hook: () => void): void {
  if (task.type === "test") ((task as { onFinished?: (() => void)[] }).onFinished ??= []).push(hook);
  else TestRunner.getSuiteHooks(task).afterAll.push(hook);
}
