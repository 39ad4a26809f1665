import { isBuiltin } from "node:module";
import { relativePath } from "../../paths.js";
import type { Hazard, RunResult } from "../../run.js";
import { placesIn } from "../../test-process/failures.js";
import { modulesLoadedByNode, RequiredCode } from "../../test-process/required-code.js";
import { setConditions } from "../../test-process/seed-and-clock.js";
import type { Steps } from "../../test-process/steps.js";
import { importMetaName, type LoadedVitest } from "../adapters/adapter.js";
import type { WarmJob, WorkerConfig } from "../messages.js";
import { host } from "./host.js";
import { Leftovers } from "./leftovers.js";
import { DefaultLocale } from "./locale.js";
import { Modules } from "./modules.js";
import { Output } from "./output.js";
import { ProcessState } from "./process-state.js";
import { Recorder } from "./recorder.js";
import { VitestRuntime } from "./runtime.js";
import { SubjectCode } from "./subject-code.js";

const startsProcesses =
  /(^|:|\/node_modules\/)(child_process|worker_threads|execa|tinyexec|cross-spawn|nano-spawn|zx|piscina)($|\/(?!.*node_modules))/;

/** Runs one spec file after another in this process, and leaves it each time as it was found. */
export class JobRunner {
  readonly #modules = new Modules();
  readonly #subject: SubjectCode;
  readonly #locale: DefaultLocale | undefined;
  readonly #required = new RequiredCode({
    replacement: (file, module, format) =>
      format === "module" ? undefined : this.#subject.bindRequired(this.#modules.scriptAt(file), module),
    requires: (id) => this.#notice(id),
  });
  /** Whether there is an environment to renew for each run. Node's own needs none. */
  readonly #hasWindow: boolean;
  #vitest!: VitestRuntime;
  #output!: Output;
  #leftovers!: Leftovers;
  #state: ProcessState | undefined;
  #recorder: Recorder | undefined;
  #nodeHasLoadedCode = false;
  #mayStartProcesses = false;

  private constructor(
    private readonly config: WorkerConfig,
    private readonly steps: Steps,
  ) {
    this.#subject = new SubjectCode(config.selfContained);
    this.#hasWindow = config.environment.name !== "node";
    this.#locale = config.selfContained ? new DefaultLocale() : undefined;
  }

  static async start(loaded: LoadedVitest, config: WorkerConfig, slot: number, steps: Steps): Promise<JobRunner> {
    const jobs = new JobRunner(config, steps);
    jobs.#output = new Output();
    jobs.#vitest = await VitestRuntime.start(loaded, config, slot, {
      fetch: (url, importer, environment) => jobs.#modules.fetch(url, importer, environment),
      ask: (method, args) => jobs.#modules.ask(method, args),
      unhandled: (error) => {
        if (config.unhandledErrors === "ignored") return;
        jobs.#recorder?.unhandled(error, config.unhandledErrors === "filtered" ? isExcused(error) : undefined);
      },
      loadLibrary: (id, load) => jobs.#loadLibrary(id, load),
      prepare: (file, code, meta) => {
        jobs.#modules.evaluated?.push(file);
        return jobs.#modules.isSubject(file) ? jobs.#subject.bind(code, meta, importMetaName) : code;
      },
    });
    jobs.#leftovers = new Leftovers();
    jobs.#state = new ProcessState(jobs.#vitest.sharedObjects());
    return jobs;
  }

  /** `tidy` is false when the next run needs a new process. */
  async run(job: WarmJob): Promise<{ result: RunResult; tidy: boolean }> {
    const recorder = new Recorder(job, this.steps, this.#output, (places) =>
      this.config.selfContained ? this.#modules.locate(job.root, places) : placesIn(job.root, places),
    );
    const { result } = (this.#recorder = recorder);
    await this.#prepare(job, recorder);
    await recorder.finish(await this.#vitest.runFile(job, recorder));
    if (this.#mayStartProcesses) result.mayStartProcesses = true;
    result.loaded = this.#modules.evaluated;

    this.#output.allow(undefined);
    this.#vitest.tidyUp();
    const restored = this.#state?.restore();
    if (this.#hasWindow) await this.#setUpOnce(() => this.#vitest.leaveEnvironment());
    const { busy, swept } = await this.#leftovers.sweep();
    this.steps.rest();

    const hooked = this.#vitest.librariesWithHooks.map((name): Hazard => ({ kind: "hooksOnImport", name }));
    Object.assign(result, { leftWork: busy, hazards: [...hooked, ...(await this.#loadedByNode(job))] });
    return { result, tidy: restored === true && swept && hooked.length === 0 };
  }

  async #prepare(job: WarmJob, recorder: Recorder): Promise<void> {
    this.#vitest.forgetModules(job.manifest ? this.#modules.switchTo(job.manifest) : []);
    this.#modules.evaluated = this.config.selfContained ? [] : undefined;
    this.#required.forget();
    this.#subject.begin(recorder.mutants.switch);
    if (this.#hasWindow) await this.#setUpOnce(() => this.#vitest.enterEnvironment());
    this.#output.allow(job.limits.outputBytes);
    setConditions(job);
    if (this.#locale) this.#locale.current = job.locale ?? "en-US";
  }

  async #loadLibrary(id: string, load: () => Promise<object>): Promise<object> {
    if (id === "vitest" || /\/node_modules\/vitest\/dist\/index\.js$/.test(id)) return load();
    this.#notice(id);
    if (isBuiltin(id)) return this.steps.offTheClock(load);
    const library = await this.#setUpOnce(load);
    // Only here do specs of different authors share a process. A project's libraries keep their own state in exports.
    if (this.config.selfContained) this.#state?.watchExports(library);
    return library;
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

  async #loadedByNode(job: WarmJob): Promise<Hazard[]> {
    if (!job.recordReach || !this.#nodeHasLoadedCode || this.config.selfContained) return [];
    this.#nodeHasLoadedCode = false;
    const files = (await modulesLoadedByNode()).filter((file) => this.#modules.isSubject(file));
    return files.map((file) => ({ kind: "loadedByNode", name: relativePath(job.root, file) }));
  }
}

/** By the config's `onUnhandledError`, which lives in the host. */
async function isExcused(error: unknown): Promise<boolean> {
  return (await host.call("excuses", [error]).catch(() => false)) === true;
}
