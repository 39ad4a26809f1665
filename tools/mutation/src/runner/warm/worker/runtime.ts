import type { VitestRunner } from "@vitest/runner";
import type { Booted, LoadedVitest, Pool } from "../adapters/adapter.js";
import type { WarmJob, WorkerConfig } from "../messages.js";
import { registeredMocks } from "../patches/registered-mocks.js";
import { assertionObjects } from "./assertion-objects.js";
import { LibrarySetUp } from "./library-set-up.js";
import { type FileObserver, runSpecFile, type SuiteError } from "./spec-file.js";

/** Starts Vitest's runtime once, with no pool behind it, and then runs file after file. */
export class VitestRuntime {
  /** What this run has imported that Node loads. */
  readonly imported: string[] = [];
  readonly #libraries = new Map<string, Promise<object>>();
  readonly #setUp: LibrarySetUp;
  readonly #vi: LoadedVitest["vitest"]["vi"];
  readonly #mocks: Set<unknown>;
  #booted!: Booted;
  #defaults!: { testTimeout: number; hookTimeout: number; allowOnly: boolean };
  #serializers: unknown[] = [];
  #tearDown: (() => Promise<void>) | undefined;
  #running = false;

  private constructor(private readonly loaded: LoadedVitest) {
    this.#setUp = new LibrarySetUp(loaded);
    this.#vi = { ...loaded.vitest.vi };
    this.#mocks = registeredMocks(this.#vi);
  }

  static async start(loaded: LoadedVitest, config: WorkerConfig, slot: number, pool: Pool): Promise<VitestRuntime> {
    const runtime = new VitestRuntime(loaded);
    const vitest = { ...(config.vitest as object), disableConsoleIntercept: true, bail: 0 };
    const booted = (runtime.#booted = await loaded.boot({ ...config, vitest }, slot, {
      ...pool,
      loadLibrary: (id, load) => runtime.#loadLibrary(pool, id, load),
    }));
    // Vitest has no maps for what Oxc serves, so we map the stacks of the failures that we report.
    if (config.selfContained) Reflect.set(Error, "prepareStackTrace", undefined);
    const { snapshotOptions, testTimeout, hookTimeout, allowOnly } = booted.state.config;
    // Snapshots are compared, and never written or removed.
    snapshotOptions.updateSnapshot = "new";
    const nothing = async (): Promise<void> => {};
    Object.assign(snapshotOptions.snapshotEnvironment, { saveSnapshotFile: nothing, removeSnapshotFile: nothing });
    runtime.#defaults = { testTimeout, hookTimeout, allowOnly };
    runtime.#serializers = [...loaded.getSerializers()];
    runtime.#tearDown = booted.tearDownEnvironment;
    return runtime;
  }

  sharedObjects(): object[] {
    const { TestRunner, state } = this.#booted;
    return [...assertionObjects(this.loaded), TestRunner.prototype as object, state.config];
  }

  async enterEnvironment(): Promise<void> {
    this.#tearDown ??= await this.#booted.setUpEnvironment();
  }

  async leaveEnvironment(): Promise<void> {
    await this.#tearDown?.();
    this.#tearDown = undefined;
  }

  /** Libraries stay loaded. All else is evaluated again, and the `changed` files are fetched again too. */
  forgetModules(changed: readonly string[]): void {
    this.#setUp.endRun();
    this.imported.length = 0;
    this.#booted.forgetModules(changed);
  }

  async runFile(job: WarmJob, observer: FileObserver): Promise<SuiteError[]> {
    const { state, TestRunner } = this.#booted;
    const { waitMs } = job.limits;
    Object.assign(state.config, this.#defaults, waitMs && { testTimeout: waitMs, hookTimeout: waitMs });
    state.config.allowOnly ||= job.allowOnly ?? false;
    state.config.includeTaskLocation = job.detailed ?? false;
    state.filepath = job.spec.absolutePath;
    // An inline snapshot finds its place in the stack, a few frames below Vitest's own.
    Error.stackTraceLimit = job.detailed ? 30 : 10;

    const fixtureCleanups: (() => unknown)[] = [];
    const runner: VitestRunner = Object.assign(new TestRunner(state.config), {
      config: state.config,
      onCleanupWorkerContext: (cleanUp: () => unknown) => fixtureCleanups.push(cleanUp),
      onTestAnnotate: async (_test: unknown, annotation: never) => annotation,
      onTestArtifactRecord: async (_test: unknown, artifact: never) => artifact,
    });
    this.#booted.equip(runner);
    this.#running = true;
    const errors = await runSpecFile(this.loaded, runner, job, observer);
    await Promise.allSettled(fixtureCleanups.map(async (cleanUp) => cleanUp()));
    return errors;
  }

  tidyUp(): void {
    this.#running = false;
    this.#vi.useRealTimers();
    this.#vi.restoreAllMocks();
    this.#vi.unstubAllGlobals();
    this.#vi.unstubAllEnvs();
    this.#mocks.clear();
    this.loaded.getSerializers().splice(0, Infinity, ...this.#serializers);
  }

  async #loadLibrary(pool: Pool, id: string, load: () => Promise<object>): Promise<object> {
    this.imported.push(id);
    // Before a first load there is nothing to replay, and the library then does it itself.
    if (this.#running) this.#setUp.replay(id);
    const library =
      this.#libraries.get(id) ?? pool.loadLibrary(id, this.#running ? () => this.#record(id, load) : load);
    this.#libraries.set(id, library);
    return library;
  }

  /** Its hooks outlive this run, so they don't get this run's time-out. */
  async #record(id: string, load: () => Promise<object>): Promise<object> {
    const { config } = this.#booted.state;
    const { hookTimeout } = config;
    config.hookTimeout = this.#defaults.hookTimeout;
    try {
      return await this.#setUp.record(id, load);
    } finally {
      config.hookTimeout = hookTimeout;
    }
  }
}
