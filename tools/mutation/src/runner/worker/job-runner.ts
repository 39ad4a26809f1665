import { isBuiltin } from "node:module";
import { relativePath } from "../manifest.js";
import type { Job, Lane } from "../messages.js";
import type { Hazard, RunResult } from "../run.js";
import type { LoadedVitest } from "../vitest/boot.js";
import { VitestRuntime } from "../vitest/runtime.js";
import { seedRun, shiftClock } from "./chance.js";
import { Deadlock } from "./deadlock.js";
import { host } from "./host.js";
import { Leftovers } from "./leftovers.js";
import { DefaultLocale } from "./locale.js";
import { Modules } from "./modules.js";
import { Output } from "./output.js";
import { ProcessState } from "./process-state.js";
import { Recorder } from "./recorder.js";
import { modulesLoadedByNode, RequiredCode } from "./required-code.js";
import type { Steps } from "./steps.js";
import { SubjectCode } from "./subject-code.js";

const startsProcesses =
  /(^|:|\/node_modules\/)(child_process|worker_threads|execa|tinyexec|cross-spawn|nano-spawn|zx|piscina)($|\/(?!.*node_modules))/;

/** Runs one spec file after another in this process, and leaves it each time as it was found. */
export class JobRunner {
  readonly #modules = new Modules();
  readonly #subject: SubjectCode;
  readonly #locale: DefaultLocale | undefined;
  readonly #required = new RequiredCode({
    replacement: (file, module) => this.#subject.bindRequired(this.#modules.scriptAt(file), module),
    requires: (id) => this.#notice(id),
  });
  #vitest!: VitestRuntime;
  #output!: Output;
  #leftovers!: Leftovers;
  #deadlock: Deadlock | undefined;
  #state: ProcessState | undefined;
  #recorder: Recorder | undefined;
  #unseed: (() => void) | undefined;
  #nodeHasLoadedCode = false;
  #mayStartProcesses = false;

  private constructor(
    private readonly lane: Lane,
    private readonly steps: Steps,
  ) {
    this.#subject = new SubjectCode(lane.selfContained);
    this.#locale = lane.selfContained ? new DefaultLocale() : undefined;
  }

  static async start(loaded: LoadedVitest, lane: Lane, poolId: number, steps: Steps): Promise<JobRunner> {
    const jobs = new JobRunner(lane, steps);
    jobs.#output = new Output();
    jobs.#vitest = await VitestRuntime.start(loaded, lane, poolId, {
      fetch: (url, importer, environment) => jobs.#asking(() => jobs.#modules.fetch(url, importer, environment)),
      ask: (method, args) => jobs.#asking(() => jobs.#modules.ask(method, args)),
      unhandled: (error) =>
        jobs.#recorder?.unhandled(error, lane.filtersUnhandledErrors ? isExcused(error) : undefined),
      loadLibrary: (id, load) => jobs.#loadLibrary(id, load),
      prepare: (file, code, meta, name) => {
        jobs.#modules.evaluated?.push(file);
        return jobs.#modules.isSubject(file) ? jobs.#subject.bind(code, meta, name) : code;
      },
    });
    jobs.#leftovers = new Leftovers();
    if (lane.selfContained) jobs.#deadlock = new Deadlock(jobs.#leftovers);
    jobs.#state = new ProcessState(jobs.#vitest.sharedObjects());
    return jobs;
  }

  /** `tidy` is false when the next run needs a new process. */
  async run(job: Job): Promise<{ result: RunResult; tidy: boolean }> {
    const recorder = new Recorder(job, this.steps, this.#output, (places) => this.#modules.locate(job.root, places));
    const { result } = (this.#recorder = recorder);
    await this.#prepare(job, recorder);
    const runFile = async (): Promise<void> => recorder.finish(await this.#vitest.runFile(job, recorder));
    await (this.#deadlock?.watching(job.limits.endsDeadlocks ?? false, runFile) ?? runFile());
    if (this.#deadlock?.wasMet) result.deadlocked = true;
    if (this.#mayStartProcesses) result.mayStartProcesses = true;
    result.loaded = this.#modules.evaluated;

    this.#output.allow(undefined);
    this.#vitest.tidyUp();
    this.#unseed?.();
    const restored = this.#state?.restore();
    if (this.#vitest.hasWindow) await this.#setUpOnce(() => this.#vitest.leaveEnvironment());
    const { busy, swept } = await this.#leftovers.sweep();
    this.steps.rest();

    const hooked = this.#vitest.librariesWithHooks.map((name): Hazard => ({ kind: "hooksOnImport", name }));
    Object.assign(result, { leftWork: busy, hazards: [...hooked, ...(await this.#loadedByNode(job))] });
    return { result, tidy: restored === true && swept && hooked.length === 0 };
  }

  async #prepare(job: Job, recorder: Recorder): Promise<void> {
    this.steps.start(job);
    this.#vitest.forgetModules(job.manifest ? this.#modules.switchTo(job.manifest) : []);
    this.#modules.evaluated = this.lane.selfContained ? [] : undefined;
    this.#required.forget();
    this.#subject.begin(recorder.switchboard.switch);
    if (this.#vitest.hasWindow) await this.#setUpOnce(() => this.#vitest.enterEnvironment());
    this.#output.allow(job.limits.outputBytes);
    this.#unseed = job.seed === undefined ? undefined : seedRun(job.seed, job.spec.key);
    if (job.clockShiftMs) shiftClock(job.clockShiftMs);
    if (job.timeZone && job.timeZone !== process.env.TZ) process.env.TZ = job.timeZone;
    if (this.#locale) this.#locale.current = job.locale ?? "en-US";
  }

  async #loadLibrary(id: string, load: () => Promise<object>): Promise<object> {
    if (id === "vitest" || /\/node_modules\/vitest\/dist\/index\.js$/.test(id)) return load();
    this.#notice(id);
    if (isBuiltin(id)) return this.steps.offTheClock(load);
    const library = await this.#setUpOnce(load);
    // Only here do specs of different authors share a process. A project's libraries keep their own state in exports.
    if (this.lane.selfContained) this.#state?.watchExports(library);
    return library;
  }

  #asking<T>(ask: () => Promise<T>): Promise<T> {
    return this.#deadlock?.askingTheHost(ask) ?? ask();
  }

  #notice(id: string): void {
    this.#state?.watchModule(id);
    this.#mayStartProcesses ||= startsProcesses.test(id);
    this.#nodeHasLoadedCode ||= !isBuiltin(id);
  }

  #setUpOnce<T>(work: () => Promise<T>): Promise<T> {
    const state = this.#state;
    return state ? this.steps.offTheClock(() => state.keepingChanges(work)) : work();
  }

  async #loadedByNode(job: Job): Promise<Hazard[]> {
    if (!job.recordReach || !this.#nodeHasLoadedCode || this.lane.selfContained) return [];
    this.#nodeHasLoadedCode = false;
    const files = (await modulesLoadedByNode()).filter((file) => this.#modules.isSubject(file));
    return files.map((file) => ({ kind: "loadedByNode", name: relativePath(job.root, file) }));
  }
}

/** By the config's `onUnhandledError`, which lives in the host. */
async function isExcused(error: unknown): Promise<boolean> {
  return (await host.call("excuses", [error]).catch(() => false)) === true;
}
