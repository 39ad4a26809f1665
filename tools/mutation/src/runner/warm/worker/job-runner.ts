import { isBuiltin } from "node:module";
import path from "node:path";
import { relativePath } from "../../paths.js";
import type { Hazard, RunResult } from "../../run.js";
import { placesIn } from "../../test-process/failures.js";
import { modulesLoadedByNode, RequiredCode } from "../../test-process/required-code.js";
import { setConditions } from "../../test-process/seed-and-clock.js";
import type { Steps } from "../../test-process/steps.js";
import { importMetaName, type LoadedVitest } from "../adapters/adapter.js";
import type { WarmJob, WorkerConfig } from "../messages.js";
import { DomEnvironment } from "./dom-environment.js";
import { host } from "./host.js";
import { Leftovers } from "./leftovers.js";
import { isVitest, whatLibrariesDo } from "./libraries.js";
import { DefaultLocale } from "./locale.js";
import { Modules } from "./modules.js";
import { Output } from "./output.js";
import { ProcessState } from "./process-state.js";
import { Recorder } from "./recorder.js";
import { VitestRuntime } from "./runtime.js";
import { SubjectCode } from "./subject-code.js";

/** Runs one spec file after another in this process, and leaves it each time as it was found. */
export class JobRunner {
  readonly #modules = new Modules();
  readonly #subject: SubjectCode;
  readonly #locale: DefaultLocale | undefined;
  readonly #required = new RequiredCode({
    replacement: (file, module, format) =>
      format === "module"
        ? undefined
        : this.#subject.bindRequired(this.#seen(file, this.#modules.scriptAt(file)), module),
    requires: (id) => {
      this.#notice(id);
      if (!id.startsWith(".") && !path.isAbsolute(id)) this.#requiredLibraries.add(id);
    },
  });
  readonly #requiredLibraries = new Set<string>();
  /** Node's own environment needs no renewing. */
  #dom: DomEnvironment | undefined;
  #vitest!: VitestRuntime;
  #output!: Output;
  #leftovers!: Leftovers;
  #state: ProcessState | undefined;
  #recorder: Recorder | undefined;
  #nodeHasLoadedCode = false;

  private constructor(
    private readonly config: WorkerConfig,
    private readonly steps: Steps,
  ) {
    this.#subject = new SubjectCode(config.selfContained);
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
        jobs.#seen(file, code);
        return jobs.#modules.isSubject(file) ? jobs.#subject.bind(code, meta, importMetaName) : code;
      },
    });
    jobs.#leftovers = new Leftovers();
    jobs.#state = new ProcessState(jobs.#vitest.sharedObjects(), config.selfContained);
    if (config.environment.name !== "node")
      jobs.#dom = new DomEnvironment(jobs.#vitest, jobs.#state, (work) => jobs.#setUpOnce(work));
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
    const libraries = whatLibrariesDo([...this.#vitest.imported, ...this.#requiredLibraries]);
    result.loaded = this.#modules.evaluated;

    this.#output.allow(undefined);
    this.#vitest.tidyUp();
    const restored = this.#state?.restore() === true && (await this.#dom?.leave()) !== false;
    const { busy, swept } = await this.#leftovers.sweep();
    this.steps.rest();

    Object.assign(result, libraries, { leftWork: busy, hazards: await this.#loadedByNode(job) });
    if (this.config.selfContained) {
      // The checks have their own words for a spec file with no test.
      result.suiteFailures = result.suiteFailures.filter(({ failure }) => failure.cause !== "empty");
      return { result, tidy: restored && swept };
    }
    // A test that was cut off may have left a library in the middle of something, such as React in an `act`.
    const wasCutOff = libraries.usesLibraries && result.tests.some(({ failure }) => failure?.cause === "timeout");
    return { result, tidy: restored && swept && !wasCutOff };
  }

  async #prepare(job: WarmJob, recorder: Recorder): Promise<void> {
    this.#vitest.forgetModules(job.manifest ? this.#modules.switchTo(job.manifest) : []);
    this.#modules.evaluated = this.config.selfContained ? [] : undefined;
    this.#required.forget();
    this.#requiredLibraries.clear();
    this.#subject.begin(recorder.mutants.switch);
    await this.#dom?.enter();
    this.#output.allow(job.limits.outputBytes);
    setConditions(job);
    if (this.#locale) this.#locale.current = job.locale ?? "en-US";
  }

  async #loadLibrary(id: string, load: () => Promise<object>): Promise<object> {
    if (isVitest(id)) return load();
    this.#notice(id);
    if (isBuiltin(id)) return this.steps.offTheClock(load);
    const library = await this.#setUpOnce(() => this.#dom?.whileLibraryLoads(load) ?? load());
    // Only here do specs of different authors share a process. A project's libraries keep their own state in exports.
    if (this.config.selfContained) this.#state?.watchExports(library);
    return library;
  }

  #seen<Code extends string | undefined>(file: string, code: Code): Code {
    if (code) this.#state?.watchGlobalsIn(file, code);
    return code;
  }

  #notice(id: string): void {
    this.#state?.watchModule(id);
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
