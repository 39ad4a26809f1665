import type { ModuleRunner } from "vite/module-runner";
import type { Job, Lane } from "../messages.js";
import { boot, type Booted, type LoadedVitest, type Pool, type RunnerClass } from "./boot.js";
import { CompiledModules } from "./compiled-modules.js";
import { LibraryTesters } from "./library-testers.js";
import { quickenCounting, SpellingGuard } from "./quick-expect.js";
import { assertionObjects, registeredMocks } from "./registries.js";
import { type FileObserver, runSpecFile, type SuiteError } from "./spec-file.js";

/** The two points at which we step into module loading. */
export interface RuntimeHooks extends Pool {
  loadLibrary(id: string, load: () => Promise<object>): Promise<object>;
  prepare(file: string, code: string, importMeta: object, importMetaName: string): string;
}

const importMetaName = "__vite_ssr_import_meta__";

/** The worker's adapter to Vitest: starts its runtime once, with no pool behind it, and then runs file after file. */
export class VitestRuntime {
  readonly #testers = new LibraryTesters();
  /** Libraries that set something up for the spec file that imported them first, and won't for the next. */
  readonly librariesWithHooks: string[] = [];
  /** Whether there is an environment to renew for each run. Node's own needs none. */
  readonly hasWindow: boolean;
  readonly #vi: LoadedVitest["vitest"]["vi"];
  readonly #mocks: Set<unknown>;
  #booted!: Booted;
  #Runner!: RunnerClass;
  #timeouts!: { testTimeout: number; hookTimeout: number };
  #serializers: unknown[] = [];
  /** Not for a project, whose Chai plugins may rely on the proxies. */
  #spelling: SpellingGuard | undefined;
  #running = false;

  private constructor(
    private readonly loaded: LoadedVitest,
    lane: Lane,
  ) {
    this.hasWindow = lane.environment.name !== "node";
    this.#vi = { ...loaded.vitest.vi };
    this.#mocks = registeredMocks(loaded);
  }

  static async start(loaded: LoadedVitest, lane: Lane, poolId: number, hooks: RuntimeHooks): Promise<VitestRuntime> {
    const runtime = new VitestRuntime(loaded, lane);
    const pool = lane.ignoresUnhandledErrors ? { ...hooks, unhandled: () => {} } : hooks;
    runtime.#booted = await boot(loaded, lane, poolId, pool);
    runtime.#stepIntoLoading(runtime.#booted.modules, hooks);
    quickenCounting(loaded);
    if (lane.selfContained) runtime.#spelling = new SpellingGuard(loaded);
    const { config } = runtime.#booted.state;
    // Stacks are mapped only for the failures that we report, and by the map of the version that ran.
    Reflect.set(Error, "prepareStackTrace", undefined);
    // Snapshots are compared, and never written or removed.
    config.snapshotOptions.updateSnapshot = "new";
    const nothing = async (): Promise<void> => {};
    Object.assign(config.snapshotOptions.snapshotEnvironment, {
      saveSnapshotFile: nothing,
      removeSnapshotFile: nothing,
    });
    runtime.#timeouts = { testTimeout: config.testTimeout, hookTimeout: config.hookTimeout };
    runtime.#serializers = [...loaded.snapshot.getSerializers()];
    runtime.#Runner = config.runner
      ? (await runtime.#booted.modules.import<{ default: RunnerClass }>(config.runner)).default
      : loaded.TestRunner;
    return runtime;
  }

  sharedObjects(): object[] {
    return [...assertionObjects(this.loaded), this.#Runner.prototype as object, this.#booted.state.config];
  }

  enterEnvironment(): Promise<void> {
    return this.#booted.environment.setUp();
  }

  leaveEnvironment(): Promise<void> {
    return this.#booted.environment.tearDown();
  }

  /** Libraries stay loaded. All else is evaluated again, and the `changed` files are fetched again too. */
  forgetModules(changed: readonly string[]): void {
    const { evaluatedModules } = this.#booted.state;
    this.#booted.modules.mocker.reset();
    this.#testers.sleep();
    for (const node of evaluatedModules.idToModuleMap.values()) {
      if (node.importers.size > 0) node.importers.clear();
      if (node.id.startsWith("mock:") || (node.meta && "mockedModule" in node.meta))
        evaluatedModules.invalidateModule(node);
      else if (node.meta && "externalize" in node.meta && !this.#testers.cameWith(node.meta.externalize)) continue;
      if (node.promise || node.exports)
        Object.assign(node, { promise: undefined, exports: undefined, mockedExports: undefined, evaluated: false });
    }
    for (const file of changed) {
      for (const node of evaluatedModules.getModulesByFile(file) ?? []) evaluatedModules.invalidateModule(node);
    }
  }

  async runFile(job: Job, observer: FileObserver): Promise<SuiteError[]> {
    const { state, modules, traces } = this.#booted;
    const { waitMs } = job.limits;
    Object.assign(state.config, waitMs ? { testTimeout: waitMs, hookTimeout: waitMs } : this.#timeouts);
    state.config.includeTaskLocation = job.detailed ?? false;
    state.filepath = job.spec.absolutePath;
    // An inline snapshot finds its place in the stack, a few frames below Vitest's own.
    Error.stackTraceLimit = job.detailed ? 30 : 10;
    this.#spelling?.share(!job.detailed);

    const fixtureCleanups: (() => unknown)[] = [];
    const runner = Object.assign(new this.#Runner(state.config), {
      moduleRunner: modules,
      config: state.config,
      onCleanupWorkerContext: (cleanUp: () => unknown) => fixtureCleanups.push(cleanUp),
    });
    runner.__setTraces?.(traces);
    this.#running = true;
    const errors = await runSpecFile(this.loaded.runner, runner, job, observer);
    await Promise.allSettled(fixtureCleanups.map(async (cleanUp) => cleanUp()));
    return errors;
  }

  tidyUp(): void {
    this.#running = false;
    this.#spelling?.share(false);
    this.#vi.useRealTimers();
    this.#vi.restoreAllMocks();
    this.#vi.unstubAllGlobals();
    this.#vi.unstubAllEnvs();
    this.#mocks.clear();
    this.loaded.snapshot.getSerializers().splice(0, Infinity, ...this.#serializers);
  }

  #stepIntoLoading({ evaluator }: ModuleRunner, hooks: RuntimeHooks): void {
    const inlined = evaluator.runInlinedModule.bind(evaluator);
    const external = evaluator.runExternalModule.bind(evaluator);
    const libraries = new Map<string, Promise<object>>();
    const compiled = new CompiledModules();
    evaluator.runInlinedModule = (context, code, module) => {
      const prepared = hooks.prepare(module.file, code, context[importMetaName], importMetaName);
      return compiled.reusedIn(module.id, () => inlined(context, prepared, module));
    };
    evaluator.runExternalModule = (id) => {
      const load = (): Promise<object> => this.#noticingHooks(id, () => external(id));
      const library =
        libraries.get(id) ?? hooks.loadLibrary(id, () => (this.#running ? this.#testers.load(id, load) : load()));
      this.#testers.wake(id);
      libraries.set(id, library);
      return library;
    };
  }

  async #noticingHooks(id: string, load: () => Promise<object>): Promise<object> {
    if (!this.#running) return load();
    const suite = this.loaded.runner.getCurrentSuite();
    const { on } = suite;
    const serializers = this.loaded.snapshot.getSerializers();
    let hooked = false;
    suite.on = new Proxy(on, { apply: (add, self, args) => ((hooked = true), Reflect.apply(add, self, args) as void) });
    try {
      return await load();
    } finally {
      suite.on = on;
      if (hooked || serializers !== this.loaded.snapshot.getSerializers())
        this.librariesWithHooks.push(/.*\/node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(id)?.[1] ?? id);
    }
  }
}
