// Vitest 3 serves and evaluates modules with vite-node.
import path from "node:path";
import type * as RunnerPackage from "@vitest/runner";
import type * as VitestPackage from "vitest";
import type { TestProject } from "vitest/node";
import { importFromVitest } from "../../vitest/installation.js";
import type { WorkerConfig } from "../messages.js";
import type { Fetched } from "../module-cache.js";
import { checkInternals, WarmStartFailed } from "../start-check.js";
import type { Adapter, Booted, LoadedVitest, Mocker, Pool, RunnerClass } from "./adapter.js";
import { importMetaName, keepInVite, resetMocks, rpcOf } from "./adapter.js";

interface ViteNodeServer {
  fetchCaches: Record<string, Map<string, unknown>>;
}

interface Methods {
  fetch(url: string, mode: string): Promise<Fetched>;
  resolveId(source: string, importer: string | undefined, mode: string): Promise<unknown>;
}

interface Executor {
  mocker: Mocker;
  moduleCache: Map<string, unknown>;
  executeId(id: string): Promise<{ default: RunnerClass }>;
  runModule(context: { __filename: string; [importMetaName]: object }, code: string): Promise<void>;
  interopedImport(id: string): Promise<object>;
}

interface Environment {
  transformMode: string;
  setup(global: object, options: unknown): Promise<{ teardown(global: object): Promise<void> }>;
}

interface Parts {
  provideWorkerState(global: object, state: object): object;
  runBaseTests(method: "run", state: object): Promise<void>;
  builtinEnvironments: Record<string, Environment>;
  VitestTestRunner: RunnerClass;
}

export const vitest3: Adapter = {
  inHost({ node, vitest, versions }) {
    const serverOf = (project: TestProject): ViteNodeServer => Reflect.get(project, "vitenode") as ViteNodeServer;
    const methodsOf = (project: TestProject): Methods => node.createMethodsRPC(project) as unknown as Methods;
    for (const project of vitest.projects) {
      keepInVite(serverOf(project), versions);
      checkInternals({
        fetchCaches: serverOf(project).fetchCaches?.ssr?.clear,
        resolveId: methodsOf(project).resolveId,
      });
    }
    return {
      async fetch(project, url, _importer, mode) {
        const { code, externalize } = await methodsOf(project).fetch(url, mode);
        if (externalize) return { externalize };
        return { code, file: (await project.vite.moduleGraph.getModuleByUrl(url, mode === "ssr"))?.file };
      },
      resolve: (project, ...args) => methodsOf(project).resolveId(...args),
      forget(project, file) {
        for (const cache of Object.values(serverOf(project).fetchCaches)) cache.clear();
        for (const module of project.vite.moduleGraph.getModulesByFile(file) ?? [])
          Object.assign(module, { transformResult: null, ssrTransformResult: null });
      },
    };
  },

  async inWorker(manifest) {
    const from = <Module>(specifier: string): Promise<Module> => importFromVitest<Module>(manifest, specifier);
    // Vitest takes hold of its worker's state as it loads, which is before there is anything to put in it.
    const { provideWorkerState } = await from<Parts>("vitest/workers");
    checkInternals({ provideWorkerState });
    const state = provideWorkerState(globalThis, { environment: {} });
    const [vitest, { startTests, getCurrentSuite }, { getSerializers }, ...parts] = await Promise.all([
      from<typeof VitestPackage>("vitest"),
      from<typeof RunnerPackage>("@vitest/runner"),
      from<Pick<LoadedVitest, "getSerializers">>("@vitest/snapshot"),
      ...["vitest/workers", "vitest/environments", "vitest/runners"].map(from<Partial<Parts>>),
    ]);
    const boot: LoadedVitest["boot"] = (...args) => bootViteNode(Object.assign({}, ...parts) as Parts, state, ...args);
    return { vitest, startTests, getCurrentSuite, getSerializers, boot };
  },
};

async function bootViteNode(
  parts: Parts,
  empty: object,
  config: WorkerConfig,
  slot: number,
  pool: Pool,
): Promise<Booted> {
  const { runBaseTests, builtinEnvironments, VitestTestRunner } = parts;
  checkInternals({ runBaseTests, VitestTestRunner });
  const environment = builtinEnvironments[config.environment.name];
  if (!environment) throw new WarmStartFailed(`"${config.environment.name}" is a custom environment, on Vitest 3.`);
  Object.assign(process.env, { VITEST_WORKER_ID: String(slot), VITEST_POOL_ID: String(slot) });
  const state = Object.assign(empty, stateFor(config, slot, environment, pool));
  await runBaseTests("run", state);

  const { executor } = Reflect.get(globalThis, "__vitest_mocker__") as { executor: Executor };
  const { runModule, interopedImport } = executor;
  checkInternals({ runModule, interopedImport, "mocker.reset": executor.mocker.reset });
  executor.runModule = (context, code) => {
    const file = context.__filename.replaceAll(path.sep, "/");
    return runModule.call(executor, context, pool.prepare(file, code, context[importMetaName]));
  };
  executor.interopedImport = (id) => pool.loadLibrary(id, () => interopedImport.call(executor, id));

  const setUpEnvironment: Booted["setUpEnvironment"] = async () => {
    const active = await environment.setup(
      globalThis,
      config.environment.options ?? state.config.environmentOptions ?? {},
    );
    return async () => active.teardown(globalThis);
  };
  return {
    state,
    setUpEnvironment,
    tearDownEnvironment: await setUpEnvironment(),
    TestRunner: state.config.runner ? (await executor.executeId(state.config.runner)).default : VitestTestRunner,
    equip: (runner) => void Object.assign(runner, { __vitest_executor: executor }),
    forgetModules() {
      resetMocks(executor.mocker);
      executor.moduleCache.clear();
    },
  };
}

/** What Vitest's worker would make of its pool's message. */
function stateFor(config: WorkerConfig, slot: number, environment: Environment, pool: Pool): Booted["state"] {
  const { vitest, providedContext, project } = config;
  const context = { config: vitest, providedContext, environment: config.environment, projectName: project };
  return {
    ...context,
    ctx: { ...context, pool: "forks", workerId: slot, files: [] },
    environment,
    durations: { environment: 0, prepare: 0 },
    onCancel: new Promise(() => {}),
    onCleanup: () => {},
    rpc: rpcOf({
      fetch: (url: string, mode: string) => pool.fetch(url, undefined, mode),
      resolveId: (...args: unknown[]) => pool.ask("resolve", args),
      resolveSnapshotPath: (...args: unknown[]) => pool.ask("resolveSnapshotPath", args),
      onUnhandledError: pool.unhandled,
    }),
  } as unknown as Booted["state"];
}
