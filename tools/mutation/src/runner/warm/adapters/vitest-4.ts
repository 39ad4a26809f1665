import type * as RunnerPackage from "@vitest/runner";
import type { ModuleRunner } from "vite/module-runner";
import type * as VitestPackage from "vitest";
import type * as WorkerPackage from "vitest/worker";
import { importFromVitest } from "../../vitest/installation.js";
import type { StartedVitest } from "../../vitest/start-vitest.js";
import type { WorkerConfig } from "../messages.js";
import type { Fetched } from "../module-cache.js";
import { checkInternals } from "../start-check.js";
import type { Adapter, Booted, HostAdapter, LoadedVitest, Pool, RunnerClass } from "./adapter.js";
import { importMetaName, rpcOf } from "./adapter.js";

type MockingRunner = ModuleRunner & { mocker: { reset(): void } };
type Resolver = { shouldExternalize(id: string): Promise<string | false | undefined> };

export const vitest4: Adapter = {
  inHost(started) {
    // The project's cache on disk must neither answer for a version nor keep one.
    const diskCache = Reflect.get(started.vitest, "_fsCache") as object | undefined;
    if (diskCache) Object.assign(diskCache, { getMemoryCachePath: () => null });
    return environmentsHost(started);
  },

  async inWorker(manifest) {
    const [vitest, worker, { startTests, getCurrentSuite }, { getSerializers }] = await Promise.all([
      importFromVitest<typeof VitestPackage>(manifest, "vitest"),
      importFromVitest<typeof WorkerPackage>(manifest, "vitest/worker"),
      importFromVitest<typeof RunnerPackage>(manifest, "@vitest/runner"),
      importFromVitest<Pick<LoadedVitest, "getSerializers">>(manifest, "@vitest/snapshot"),
    ]);
    // Vitest 4.0 keeps its runner in an entry point of its own.
    const TestRunner =
      (vitest.TestRunner as unknown as RunnerClass | undefined) ??
      (await importFromVitest<{ VitestTestRunner: RunnerClass }>(manifest, "vitest/runners")).VitestTestRunner;
    const boot: LoadedVitest["boot"] = (...args) => bootModuleRunner(worker, TestRunner, ...args);
    return { vitest, startTests, getCurrentSuite, getSerializers, boot };
  },
};

/** For a Vitest that serves modules from Vite's environments. */
function environmentsHost({ node, vitest, versions }: StartedVitest): HostAdapter {
  checkInternals({ createMethodsRPC: node.createMethodsRPC });
  for (const resolver of new Set(vitest.projects.map((each) => Reflect.get(each, "_resolver") as Resolver))) {
    checkInternals({ shouldExternalize: resolver?.shouldExternalize });
    const decide = resolver.shouldExternalize.bind(resolver);
    // A file that Vitest left to Node would be read from disk.
    resolver.shouldExternalize = async (id) => versions.textOf(id) === undefined && decide(id);
  }
  return {
    fetch: (project, ...args) => node.createMethodsRPC(project).fetch(...args) as Promise<Fetched>,
    resolve: (project, ...args) => node.createMethodsRPC(project).resolve(...args),
    forget({ vite }, file) {
      for (const { moduleGraph } of Object.values(vite.environments))
        for (const module of moduleGraph.getModulesByFile(file) ?? []) module.transformResult = null;
    },
  };
}

/** For a Vitest that evaluates modules in Vite's module runner. */
async function bootModuleRunner(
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
    forgetModules: (changed, stays) => forgetModules(modules, changed, stays),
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

function forgetModules(
  { evaluatedModules, mocker }: MockingRunner,
  ...[changed, stays]: Parameters<Booted["forgetModules"]>
): void {
  mocker.reset();
  for (const node of evaluatedModules.idToModuleMap.values()) {
    if (node.importers.size > 0) node.importers.clear();
    if (node.id.startsWith("mock:") || (node.meta && "mockedModule" in node.meta))
      evaluatedModules.invalidateModule(node);
    else if (node.meta && "externalize" in node.meta && stays(node.meta.externalize)) continue;
    if (node.promise || node.exports)
      Object.assign(node, { promise: undefined, exports: undefined, mockedExports: undefined, evaluated: false });
  }
  for (const file of changed)
    for (const node of evaluatedModules.getModulesByFile(file) ?? []) evaluatedModules.invalidateModule(node);
}
