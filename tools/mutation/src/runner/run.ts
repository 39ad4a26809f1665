import type { Files } from "../files.js";

/** Texts that are served in place of files. Nothing on disk changes, and the files need not exist there. */
export interface Version {
  /** An absolute path with no links in it. */
  root: string;
  files: Files;
  /** Files that get the mutant switch. In a self-contained version, a spec can't print their functions either. */
  subject?: readonly string[];
  /**
   * Makes the version self-contained: its relative imports find its own files or nothing, and packages
   * are looked for from these folders.
   */
  packagesFrom?: readonly string[];
}

export interface SpecFile {
  /** From the version's root. */
  path: string;
  /** The name of its Vitest project, where the config has several. */
  project?: string;
  /** It leaves state in a library, or a library in it, so its runs go to the isolated runner. */
  isolated?: boolean;
  /** It loads a library, which may keep what an earlier run in the same process has set. */
  usesLibraries?: boolean;
  /** Its imports lead to no mutated file, but it may load one in some other way. */
  mayBeUnrelated?: boolean;
}

/** A test's file and its position there. Titles play no part, so they may repeat or change. */
export type TestId = string;

export interface Limits {
  /** Processor time for one test, which a busy machine does not inflate. */
  cpuMs: number;
  /** Replaces the time that Vitest gives a test or hook which sets none of its own. */
  waitMs?: number;
  /** @deprecated It has no effect: such a test times out after `waitMs`, like any other. */
  endsDeadlocks?: boolean;
  /** What one run may print. Without it, output is dropped unread. */
  outputBytes?: number;
  /** Raises the runner's limit on the size of a worker. */
  memoryBytes?: number;
}

export interface ActiveMutant {
  id: string;
  /** How often its code may run before it is taken for an endless loop. */
  hitLimit: number;
  /** The same for the code of all the other mutants together, since the loop may lie elsewhere. */
  reachLimit?: number;
  /** It may not delete, move or overwrite a file that last changed before this time. */
  sparesFilesBefore?: number;
}

export interface Run {
  version: Version;
  specs: readonly SpecFile[];
  limits: Limits;
  /** Runs these tests alone. */
  only?: readonly TestId[];
  /** Stops at the first failure of a test that is not listed here. */
  bailExcept?: readonly TestId[];
  /** Stops at the first test that times out, since the rest are likely to wait as long. */
  bailOnTimeout?: boolean;
  mutant?: ActiveMutant;
  recordReach?: boolean;
  /** Also reports titles, lines, diffs and output, which cost time. */
  detailed?: boolean;
  /** Seeds `Math.random` for each test, and is given to the spec as `REDBAR_SEED`. */
  seed?: number;
  /** Runs each suite's tests last to first. */
  reversed?: boolean;
  /** Moves `Date` by this much. */
  clockShiftMs?: number;
  /** Such as `Asia/Tokyo`. A self-contained version gets `UTC` by default, and a project the machine's. */
  timeZone?: string;
  /** The default locale of a self-contained version, such as `de-DE`. Without it, `en-US` on every machine. */
  locale?: string;
  /** Lets an `.only` run its tests in a self-contained version, where it would otherwise fail them. */
  allowOnly?: boolean;
  /** Gives each spec file a process of its own: slow, but right for specs that leave state in libraries. */
  isolated?: boolean;
  /** Its spec files share a process that has run nothing before. */
  newProcess?: boolean;
  /** A stall will not name its test, which spares a write to disk for each test. */
  unwatched?: boolean;
  /** Gets a worker only when no other run is waiting for one. */
  givesWay?: boolean;
  /** Is made even if a `Replay` knows its result. */
  live?: boolean;
}

export interface Place {
  /** From the version's root. */
  file: string;
  line: number;
}

export interface Failure {
  name: string;
  message: string;
  diff?: string;
  /** The stack, innermost first, without libraries. */
  places: Place[];
  /** `timeout` depends on the wall clock, so it proves nothing until it is confirmed. */
  cause?: "timeout" | "hits" | "exit" | "output" | "only" | "empty" | "unhandled";
}

export interface TestResult {
  id: TestId;
  file: string;
  /** The titles of its suites, then its own. */
  titles: string[];
  line?: number;
  state: "passed" | "failed" | "skipped" | "todo";
  failure?: Failure;
  durationMs: number;
  output?: string;
}

/** A failure outside any test: an import, or a `beforeAll` or `afterAll` hook. */
export interface SuiteFailure {
  file: string;
  failure: Failure;
  /** The tests that it concerns. Empty when the file did not load. */
  tests: TestId[];
}

/** The worker had to be ended, or ended itself. The tests after this one did not run. */
export interface Stall {
  cause: "cpu" | "wait" | "memory" | "crash";
  file: string;
  test?: { id: TestId; titles: string[] };
  places: Place[];
}

export interface Reach {
  byTest: Record<TestId, string[]>;
  /** Reached by a spec file outside its tests: on import, in a `beforeAll`, or by tests that run at once. */
  byFile: Record<string, string[]>;
  hits: Record<string, number>;
}

/** Something that would make later verdicts wrong. `name` is the library, or the file. */
export interface Hazard {
  /**
   * `hooksOnImport` no longer occurs: the hooks that a library adds as it loads are added to each run.
   * `loadedByNode`: a subject file was read from disk, past Vitest. Looked for with `recordReach`.
   */
  kind: "hooksOnImport" | "loadedByNode";
  name: string;
}

export interface RunResult {
  /** Leaves out the tests that `only` or a bail kept from running. */
  tests: TestResult[];
  suiteFailures: SuiteFailure[];
  stall?: Stall;
  reach: Reach;
  /** How often the active mutant's code ran. */
  mutantHits: number;
  /** The processor time of the costliest test or import. */
  longestStepCpuMs: number;
  /** The time on the clock of the slowest test, import or hook. */
  longestStepWallMs: number;
  /** A timer, socket or the like was still at work at the end, so a test that timed out might yet have finished. */
  leftWork: boolean;
  /** @deprecated It is never set. */
  deadlocked?: boolean;
  /** For one spec file of a self-contained version: every module that it evaluated, unless one could not be had. */
  loaded?: string[];
  /** The most memory that the worker has held so far. */
  peakBytes: number;
  hazards: Hazard[];
  /** When it began, in milliseconds since 1970. */
  startedAt?: number;
  /** The first file or folder that the mutant was kept from destroying. */
  spared?: string;
  /** The code imports something that starts processes or threads, where no mutant is on. */
  mayStartProcesses?: boolean;
  /** It loaded a library, or a built-in module with state. Looked for with `recordReach`, in a warm worker. */
  usesLibraries?: boolean;
  /** How long a warm worker waited, for timers for instance, and how long it worked. */
  eventLoop?: { idleMs: number; activeMs: number };
}

export function emptyResult(): RunResult {
  return {
    tests: [],
    suiteFailures: [],
    reach: { byTest: {}, byFile: {}, hits: {} },
    mutantHits: 0,
    longestStepCpuMs: 0,
    longestStepWallMs: 0,
    leftWork: false,
    peakBytes: 0,
    hazards: [],
  };
}

/** Adds the result of one more spec file to `total`. */
export function addResult(total: RunResult, part: RunResult): RunResult {
  for (const test of part.tests) total.tests.push(test);
  total.suiteFailures.push(...part.suiteFailures);
  total.hazards.push(...part.hazards);
  total.stall ??= part.stall;
  if (part.startedAt) total.startedAt = Math.min(total.startedAt ?? Infinity, part.startedAt);
  if (part.spared) total.spared ??= part.spared;
  if (part.mayStartProcesses) total.mayStartProcesses = true;
  if (part.usesLibraries) total.usesLibraries = true;
  const { idleMs = 0, activeMs = 0 } = total.eventLoop ?? {};
  if (part.eventLoop)
    total.eventLoop = { idleMs: idleMs + part.eventLoop.idleMs, activeMs: activeMs + part.eventLoop.activeMs };
  total.leftWork ||= part.leftWork;
  total.peakBytes = Math.max(total.peakBytes, part.peakBytes);
  total.mutantHits += part.mutantHits;
  total.longestStepCpuMs = Math.max(total.longestStepCpuMs, part.longestStepCpuMs);
  total.longestStepWallMs = Math.max(total.longestStepWallMs, part.longestStepWallMs);
  Object.assign(total.reach.byTest, part.reach.byTest);
  Object.assign(total.reach.byFile, part.reach.byFile);
  for (const [id, hits] of Object.entries(part.reach.hits)) total.reach.hits[id] = (total.reach.hits[id] ?? 0) + hits;
  return total;
}

export function specKey(spec: SpecFile): string {
  return spec.project ? `${spec.project}|${spec.path}` : spec.path;
}

export function specKeyOf(test: TestId): string {
  return test.slice(0, test.lastIndexOf("#"));
}

/** Whether a run that may bail has seen enough. */
export function isDecided(result: RunResult, run: Pick<Run, "bailExcept" | "bailOnTimeout">): boolean {
  const { bailExcept: except, bailOnTimeout } = run;
  if (bailOnTimeout && [...result.tests, ...result.suiteFailures].some(({ failure }) => failure?.cause === "timeout"))
    return true;
  if (!except) return false;
  const counts = (id: TestId): boolean => !except.includes(id);
  return (
    result.tests.some((test) => test.state === "failed" && counts(test.id)) ||
    result.suiteFailures.some(({ tests }) => tests.length === 0 || tests.some(counts))
  );
}
