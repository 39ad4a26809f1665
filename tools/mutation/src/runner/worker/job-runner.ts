import type { Job, Lane, RawPlace } from "../messages.js";
import { emptyResult, isDecided, type Place, type RunResult, type Stall } from "../run.js";
import { type LoadedVitest, type SeenTest, VitestRuntime } from "../vitest/runtime.js";
import { seedChance, shiftClock } from "./chance.js";
import { failureOf, type ThrownError } from "./failures.js";
import { host } from "./host.js";
import { Leftovers, nextTurn } from "./leftovers.js";
import { Modules } from "./modules.js";
import { Output } from "./output.js";
import { SharedState } from "./shared-state.js";
import { SubjectCode } from "./subject-code.js";
import { Switchboard } from "./switchboard.js";
import { cpuMs, type Watchdog } from "./watchdog.js";

/** Loading a library for the first time is no fault of the code under test. */
const libraryCpuMs = 60_000;

/** Runs one spec file after another in this process, and leaves it each time as it was found. */
export class JobRunner {
  readonly #modules = new Modules();
  readonly #subject = new SubjectCode();
  #vitest!: VitestRuntime;
  #output!: Output;
  #leftovers!: Leftovers;
  #shared: SharedState | undefined;
  #unhandled: unknown[] = [];
  #step = { cpu: Infinity, wall: Infinity, startedAt: 0, longest: 0 };

  private constructor(private readonly watchdog: Watchdog) {}

  static async start(loaded: LoadedVitest, lane: Lane, poolId: number, watchdog: Watchdog): Promise<JobRunner> {
    const jobs = new JobRunner(watchdog);
    jobs.#vitest = await VitestRuntime.start(loaded, lane, poolId, {
      fetch: (url, importer, environment) => jobs.#modules.fetch(url, importer, environment),
      ask: (method, args) => jobs.#modules.ask(method, args),
      unhandled: (error) => jobs.#unhandled.push(error),
      loadLibrary: (load) => jobs.#loadLibrary(load),
      prepare: (file, code, meta, metaName) =>
        jobs.#modules.isSubject(file) ? jobs.#subject.bind(code, meta, metaName, lane.hidesSubject) : code,
    });
    jobs.#output = new Output();
    jobs.#leftovers = new Leftovers();
    const builtIns = [Object, Array, Function, String, Promise, Error, Date, RegExp, Map, Set].flatMap((type) => [
      type,
      type.prototype as object,
    ]);
    jobs.#shared = new SharedState([
      globalThis,
      process.env,
      console,
      Math,
      JSON,
      ...builtIns,
      ...jobs.#vitest.sharedObjects(),
    ]);
    return jobs;
  }

  async run(job: Job): Promise<{ result: RunResult; tidy: boolean }> {
    const result = emptyResult();
    const switchboard = new Switchboard(job);
    const locate = (places: RawPlace[]): Place[] => this.#modules.locate(job.root, places);
    const only = job.only && new Set(job.only);
    const idOf = (test: SeenTest): string => `${job.spec.key}#${test.position}`;
    const takeUnhandled = (): RunResult["tests"][number]["failure"] => {
      const [error] = this.#unhandled.splice(0);
      return error === undefined
        ? undefined
        : { ...failureOf(Object(error) as ThrownError, locate), cause: "unhandled" };
    };

    this.#prepare(job, switchboard);
    const suiteErrors = await this.#vitest.runFile(job, {
      wants: (test) => (only?.has(idOf(test)) ?? true) && !isDecided(result, job),
      starts: (test) => {
        this.#beginStep(job, test.timeoutMs, { id: idOf(test), titles: test.titles });
        if (!test.concurrent) switchboard.credit(idOf(test));
        if (job.seed !== undefined) seedChance(job.seed, idOf(test));
      },
      ends: async (test, { state, error, durationMs }) => {
        // Node reports a rejection that nobody handled only once the event loop has turned.
        if (state === "passed" || state === "failed") await nextTurn();
        switchboard.credit();
        const unhandled = takeUnhandled();
        const failure = error ? failureOf(error, locate) : unhandled;
        const line = test.location && locate([{ file: job.spec.absolutePath, ...test.location }])[0]?.line;
        const output = this.#output.drain() || undefined;
        result.tests.push({
          id: idOf(test),
          file: job.spec.path,
          titles: test.titles,
          line,
          state: failure ? "failed" : state,
          failure,
          durationMs,
          output,
        });
        this.#beginStep(job, 0);
      },
    });
    for (const { error, tests } of suiteErrors) {
      result.suiteFailures.push({ file: job.spec.path, failure: failureOf(error, locate), tests: tests.map(idOf) });
    }
    await nextTurn();
    const late = takeUnhandled();
    if (late)
      result.suiteFailures.push({ file: job.spec.path, failure: late, tests: result.tests.map(({ id }) => id) });

    this.#beginStep(job, 0);
    Object.assign(result, {
      reach: switchboard.reach(),
      mutantHits: switchboard.hits,
      longestStepCpuMs: this.#step.longest,
    });
    return { result, tidy: await this.#tidyUp() };
  }

  #prepare(job: Job, switchboard: Switchboard): void {
    this.#step.longest = 0;
    this.#step.startedAt = cpuMs();
    this.#unhandled = [];
    this.#vitest.forgetModules(job.manifest ? this.#modules.switchTo(job.manifest) : []);
    this.#subject.begin(switchboard.switch);
    this.#output.allow(job.limits.outputBytes);
    if (job.seed !== undefined) {
      process.env.REDBAR_SEED = String(job.seed);
      seedChance(job.seed, job.spec.key);
    }
    if (job.clockShiftMs) shiftClock(job.clockShiftMs);
    this.#beginStep(job, 0);
  }

  /** Vitest ends most waits itself. The wall limit is for those it can't: a test with no time-out, or an import. */
  #beginStep(job: Job, timeoutMs: number, test?: Stall["test"]): void {
    const now = cpuMs();
    const wall = Math.min(timeoutMs, 600_000) + (job.limits.waitMs ?? 30_000) + job.limits.cpuMs * 2;
    this.#step = {
      cpu: job.limits.cpuMs,
      wall,
      startedAt: now,
      longest: Math.max(this.#step.longest, now - this.#step.startedAt),
    };
    this.watchdog.allow(this.#step.cpu, wall);
    host.note({ type: "step", test });
  }

  async #loadLibrary<T>(load: () => Promise<T>): Promise<T> {
    if (!this.#shared) return load();
    this.watchdog.allow(libraryCpuMs, libraryCpuMs * 2);
    try {
      return await this.#shared.keepingChanges(load);
    } finally {
      this.#step.startedAt = cpuMs();
      this.watchdog.allow(this.#step.cpu, this.#step.wall);
    }
  }

  async #tidyUp(): Promise<boolean> {
    this.#output.allow(undefined);
    this.#vitest.tidyUp();
    this.#shared?.restore();
    const tidy = await this.#leftovers.sweep();
    this.watchdog.rest();
    return tidy;
  }
}
