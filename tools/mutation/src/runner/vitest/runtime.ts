import type * as RunnerPackage from "@vitest/runner";
import type { ModuleRunner } from "vite/module-runner";
import type * as VitestPackage from "vitest";
import type * as WorkerPackage from "vitest/worker";
import type { Job, Lane } from "../messages.js";
import type { Fetched } from "../module-cache.js";
import { type FileObserver, runSpecFile, type SuiteError } from "./spec-file.js";
import { importFromVitest } from "./installation.js";

export type { SeenTest } from "./spec-file.js";

export interface LoadedVitest {
  vitest: typeof VitestPackage;
  worker: typeof WorkerPackage;
  runner: typeof RunnerPackage;
}

/** What Vitest's worker would ask of its pool, and the two points at which we step into module loading. */
export interface RuntimeHooks {
  fetch(url: string, importer: string | undefined, environment: string): Promise<Fetched>;
  ask(method: "resolve" | "resolveSnapshotPath", args: unknown[]): Promise<unknown>;
  unhandled(error: unknown): void;
  loadLibrary<T>(load: () => Promise<T>): Promise<T>;
  prepare(file: string, code: string, importMeta: object, importMetaName: string): string;
}

type State = VitestPackage.WorkerGlobalState;
type MockingRunner = ModuleRunner & { mocker: { reset(): void } };
const importMetaName = "__vite_ssr_import_meta__";

export async function loadVitest(manifest: string): Promise<LoadedVitest> {
  const [vitest, worker, runner] = await Promise.all([
    importFromVitest<typeof VitestPackage>(manifest, "vitest"),
    importFromVitest<typeof WorkerPackage>(manifest, "vitest/worker"),
    importFromVitest<typeof RunnerPackage>(manifest, "@vitest/runner"),
  ]);
  return { vitest, worker, runner };
}

/** The worker's adapter to Vitest: starts its runtime once, with no pool behind it, and then runs file after file. */
export class VitestRuntime {
  readonly #mocks: Set<unknown>;
  readonly #timeouts: { testTimeout: number; hookTimeout: number };

  private constructor(
    private readonly loaded: LoadedVitest,
    private readonly state: State,
    private readonly modules: MockingRunner,
    private readonly newRunner: () => RunnerPackage.VitestRunner,
  ) {
    this.#mocks = registeredMocks(loaded.vitest.vi);
    this.#timeouts = { testTimeout: state.config.testTimeout, hookTimeout: state.config.hookTimeout };
  }

  static async start(loaded: LoadedVitest, lane: Lane, poolId: number, hooks: RuntimeHooks): Promise<VitestRuntime> {
    const { state, traces, modules } = await boot(loaded.worker, lane, poolId, hooks);
    const { config } = state;
    // Stacks are mapped only for the failures that we report, and by the map of the version that ran.
    Reflect.set(Error, "prepareStackTrace", undefined);
    // Snapshots are compared, and never written or removed.
    config.snapshotOptions.updateSnapshot = "new";
    Object.assign(config.snapshotOptions.snapshotEnvironment, {
      saveSnapshotFile: async () => {},
      removeSnapshotFile: async () => {},
    });

    type Constructor = new (config: unknown) => RunnerPackage.VitestRunner & { __setTraces?(traces: unknown): void };
    const Runner = config.runner
      ? (await modules.import<{ default: Constructor }>(config.runner)).default
      : (loaded.vitest.TestRunner as unknown as Constructor);
    return new VitestRuntime(loaded, state, modules, () => {
      const runner = Object.assign(new Runner(config), {
        moduleRunner: modules,
        config,
        onCleanupWorkerContext: undefined,
      });
      runner.__setTraces?.(traces);
      return runner;
    });
  }

  /** Where `expect.extend` and `expect.addEqualityTesters` leave their marks. */
  sharedObjects(): object[] {
    const registry = Reflect.get(globalThis, Symbol.for("$$jest-matchers-object")) as { customEqualityTesters: object };
    return [registry.customEqualityTesters];
  }

  /** Libraries stay loaded. All else is evaluated again, and the `changed` files are fetched again too. */
  forgetModules(changed: readonly string[]): void {
    const { evaluatedModules } = this.state;
    this.modules.mocker.reset();
    for (const node of evaluatedModules.idToModuleMap.values()) {
      node.importers.clear();
      if (node.meta && "externalize" in node.meta) continue;
      if (node.id.startsWith("mock:") || (node.meta && "mockedModule" in node.meta))
        evaluatedModules.invalidateModule(node);
      Object.assign(node, { promise: undefined, exports: undefined, mockedExports: undefined, evaluated: false });
    }
    for (const file of changed) {
      for (const node of evaluatedModules.getModulesByFile(file) ?? []) evaluatedModules.invalidateModule(node);
    }
  }

  runFile(job: Job, observer: FileObserver): Promise<SuiteError[]> {
    const { waitMs } = job.limits;
    Object.assign(this.state.config, waitMs ? { testTimeout: waitMs, hookTimeout: waitMs } : this.#timeouts);
    this.state.config.includeTaskLocation = job.detailed ?? false;
    this.state.filepath = job.spec.absolutePath;
    Error.stackTraceLimit = job.detailed ? 30 : 3;
    return runSpecFile(this.loaded.runner.startTests, this.newRunner(), job, observer);
  }

  tidyUp(): void {
    const { vi } = this.loaded.vitest;
    vi.useRealTimers();
    vi.restoreAllMocks();
    vi.unstubAllGlobals();
    vi.unstubAllEnvs();
    vi.resetConfig();
    this.#mocks.clear();
  }
}

/** Plays the pool's part of the handshake, and lets Vitest set itself up for a run of no files that never ends. */
function boot(
  worker: typeof WorkerPackage,
  lane: Lane,
  poolId: number,
  hooks: RuntimeHooks,
): Promise<{ state: State; traces: unknown; modules: MockingRunner }> {
  const answered: Record<string, unknown> = {
    fetch: hooks.fetch,
    resolve: (...args: unknown[]) => hooks.ask("resolve", args),
    resolveSnapshotPath: (...args: unknown[]) => hooks.ask("resolveSnapshotPath", args),
    onUnhandledError: hooks.unhandled,
    $rejectPendingCalls: () => [],
  };
  const ignore = async (): Promise<void> => {};
  const rpc = new Proxy(answered, { get: (methods, name: string) => methods[name] ?? ignore });
  const config = { ...(lane.config as object), disableConsoleIntercept: true, bail: 0 };

  return new Promise((resolve, reject) => {
    let receive: ((message: unknown) => void) | undefined;
    let modules: MockingRunner;
    const request = (message: object): void => receive?.({ __vitest_worker_request__: true, ...message });
    worker.init({
      on: (listener) => (receive ??= listener),
      post: ({ type, error }: { type: string; error?: Error }) => {
        if (error) reject(new Error(error.message));
        else if (type === "started")
          request({ type: "run", context: { files: [], providedContext: lane.providedContext, workerId: poolId } });
      },
      setup: (context) => worker.setupEnvironment(Object.assign(context, { rpc })),
      onModuleRunner: (runner) => stepIntoLoading((modules = runner as MockingRunner), hooks),
      collectTests: () => {},
      runTests: async (state, traces) => {
        await worker.runBaseTests("run", state, traces);
        resolve({ state, traces, modules });
        await new Promise(() => {});
      },
    });
    request({
      type: "start",
      poolId,
      workerId: poolId,
      options: {},
      traces: { enabled: false },
      context: { environment: lane.environment, config, pool: "forks" },
    });
  });
}

function stepIntoLoading({ evaluator }: ModuleRunner, hooks: RuntimeHooks): void {
  const [inlined, external] = [evaluator.runInlinedModule.bind(evaluator), evaluator.runExternalModule.bind(evaluator)];
  const libraries = new Map<string, Promise<unknown>>();
  evaluator.runInlinedModule = (context, code, module) =>
    inlined(context, hooks.prepare(module.file, code, context[importMetaName], importMetaName), module);
  evaluator.runExternalModule = (id) => {
    if (!libraries.has(id))
      libraries.set(
        id,
        hooks.loadLibrary(() => external(id)),
      );
    return libraries.get(id) as Promise<unknown>;
  };
}

/** Vitest keeps every mock ever made, with its calls, in a set that it does not export but does iterate. */
function registeredMocks(vi: LoadedVitest["vitest"]["vi"]): Set<unknown> {
  const { forEach } = Set.prototype;
  const iterated: Set<unknown>[] = [];
  Set.prototype.forEach = function (this: Set<unknown>): void {
    iterated.push(this);
  };
  try {
    vi.clearAllMocks();
  } finally {
    Set.prototype.forEach = forEach;
  }
  return iterated[0] ?? new Set();
}
