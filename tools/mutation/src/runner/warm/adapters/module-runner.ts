// What Vitest 4 and 5 share: modules come from Vite's environments, and are evaluated in Vite's module runner.
import type { ModuleRunner } from "vite/module-runner";
import type * as WorkerPackage from "vitest/worker";
import type { StartedVitest } from "../../vitest/start-vitest.js";
import type { WorkerConfig } from "../messages.js";
import type { Fetched } from "../module-cache.js";
import { checkInternals } from "../start-check.js";
import type { Booted, HostAdapter, Mocker, Pool, RunnerClass } from "./adapter.js";
import { importMetaName, keepInVite, resetMocks, rpcOf } from "./adapter.js";

type MockingRunner = ModuleRunner & { mocker: Mocker };

export function environmentsHost({ node, vitest, versions }: StartedVitest, diskCache: unknown): HostAdapter {
  const { getMemoryCachePath } = Object(diskCache) as Record<string, unknown>;
  checkInternals({ createMethodsRPC: node.createMethodsRPC, getMemoryCachePath });
  // The project's cache on disk must neither answer for a version nor keep one.
  Object.assign(diskCache as object, { getMemoryCachePath: () => null });
  for (const project of vitest.projects) keepInVite(Reflect.get(project, "_resolver"), versions);
  return {
    fetch: (project, ...args) => node.createMethodsRPC(project).fetch(...args) as Promise<Fetched>,
    resolve: (project, ...args) => node.createMethodsRPC(project).resolve(...args),
    forget({ vite }, file) {
      for (const { moduleGraph } of Object.values(vite.environments))
        for (const module of moduleGraph.getModulesByFile(file) ?? []) module.transformResult = null;
    },
  };
}

export async function bootModuleRunner(
  worker: typeof WorkerPackage,
  DefaultRunner: RunnerClass,
  config: WorkerConfig,
  slot: number,
  pool: Pool,
): Promise<Booted> {
  const { state, traces, ...environment } = await handshake(worker, config, slot, pool);
  // Vitest's hook for this, `onModuleRunner`, is missing from 4.0.16.
  const modules = (Reflect.get(globalThis, "__vitest_mocker__") as { moduleRunner: MockingRunner }).moduleRunner;
  const { runInlinedModule, runExternalModule } = modules.evaluator;
  checkInternals({ runInlinedModule, runExternalModule, "mocker.reset": modules.mocker.reset });
  modules.evaluator.runInlinedModule = function (context, code, module) {
    return runInlinedModule.call(this, context, pool.prepare(module.file, code, context[importMetaName]), module);
  };
  modules.evaluator.runExternalModule = function (id) {
    return pool.loadLibrary(id, () => runExternalModule.call(this, id));
  };
  const custom = state.config.runner && (await modules.import<{ default: RunnerClass }>(state.config.runner));
  return {
    ...environment,
    state,
    TestRunner: custom ? custom.default : DefaultRunner,
    equip: (runner: { __setTraces?(traces: unknown): void }) =>
      Object.assign(runner, { moduleRunner: modules }).__setTraces?.(traces),
    forgetModules: (changed) => forgetModules(modules, changed),
  } as Booted;
}

type Handshaken = Pick<Booted, "state" | "setUpEnvironment" | "tearDownEnvironment"> & { traces: unknown };

/** Plays the pool's part. */
function handshake(worker: typeof WorkerPackage, config: WorkerConfig, slot: number, pool: Pool): Promise<Handshaken> {
  const { init, setupEnvironment, runBaseTests } = worker;
  checkInternals({ init, setupEnvironment, runBaseTests });
  const rpc = rpcOf({
    fetch: pool.fetch,
    resolve: (...args: unknown[]) => pool.ask("resolve", args),
    resolveSnapshotPath: (...args: unknown[]) => pool.ask("resolveSnapshotPath", args),
    onUnhandledError: pool.unhandled,
    fetchWarmModules: async () => null,
    $rejectPendingCalls: () => [],
  });
  return new Promise((resolve, reject) => {
    let receive: ((message: unknown) => void) | undefined;
    let environment: Pick<Booted, "setUpEnvironment" | "tearDownEnvironment">;
    const request = (message: object): void => receive?.({ __vitest_worker_request__: true, ...message });
    init({
      on: (listener) => (receive ??= listener),
      post: ({ type, error }: { type: string; error?: Error }) => {
        if (error) reject(new Error(error.message));
        else if (type === "started")
          request({ type: "run", context: { files: [], providedContext: config.providedContext, workerId: slot } });
      },
      setup: async (context) => {
        const setUpEnvironment: Booted["setUpEnvironment"] = () => setupEnvironment(Object.assign(context, { rpc }));
        environment = { setUpEnvironment, tearDownEnvironment: await setUpEnvironment() };
        return environment.tearDownEnvironment;
      },
      collectTests: () => {},
      runTests: async (state, traces) => {
        await runBaseTests("run", state, traces);
        resolve({ state, traces, ...environment });
        await new Promise(() => {});
      },
    });
    const context = { environment: config.environment, config: config.vitest, pool: "forks" };
    request({ type: "start", poolId: slot, workerId: slot, options: {}, traces: { enabled: false }, context });
  });
}

function forgetModules({ evaluatedModules, mocker }: MockingRunner, changed: readonly string[]): void {
  resetMocks(mocker);
  for (const node of evaluatedModules.idToModuleMap.values()) {
    if (node.importers.size > 0) node.importers.clear();
    if (node.id.startsWith("mock:") || (node.meta && "mockedModule" in node.meta))
      evaluatedModules.invalidateModule(node);
    if (node.promise || node.exports)
      Object.assign(node, { promise: undefined, exports: undefined, mockedExports: undefined, evaluated: false });
  }
  for (const file of changed)
    for (const node of evaluatedModules.getModulesByFile(file) ?? []) evaluatedModules.invalidateModule(node);
}
