import type * as RunnerPackage from "@vitest/runner";
import type { ModuleRunner } from "vite/module-runner";
import type * as VitestPackage from "vitest";
import type * as WorkerPackage from "vitest/worker";
import type { Lane } from "../messages.js";
import type { Fetched } from "../module-cache.js";
import { importFromVitest } from "./installation.js";

export type RunnerClass = new (config: unknown) => RunnerPackage.VitestRunner & { __setTraces?(traces: unknown): void };
export type MockingRunner = ModuleRunner & { mocker: { reset(): void } };

export interface LoadedVitest {
  vitest: typeof VitestPackage;
  worker: typeof WorkerPackage;
  runner: typeof RunnerPackage;
  snapshot: { getSerializers(): unknown[] };
  TestRunner: RunnerClass;
}

/** What Vitest's worker would ask of its pool. */
export interface Pool {
  fetch(url: string, importer: string | undefined, environment: string): Promise<Fetched>;
  ask(method: "resolve" | "resolveSnapshotPath", args: unknown[]): Promise<unknown>;
  unhandled(error: unknown): void;
}

export interface Booted {
  state: VitestPackage.WorkerGlobalState;
  traces: unknown;
  modules: MockingRunner;
  /** The environment, such as a jsdom window, is set up at first. */
  environment: { setUp(): Promise<void>; tearDown(): Promise<void> };
}

export async function loadVitest(manifest: string): Promise<LoadedVitest> {
  const [vitest, worker, runner, snapshot] = await Promise.all([
    importFromVitest<typeof VitestPackage>(manifest, "vitest"),
    importFromVitest<typeof WorkerPackage>(manifest, "vitest/worker"),
    importFromVitest<typeof RunnerPackage>(manifest, "@vitest/runner"),
    importFromVitest<LoadedVitest["snapshot"]>(manifest, "@vitest/snapshot"),
  ]);
  // Vitest 4.0 keeps its runner in an entry point of its own.
  const TestRunner =
    (vitest.TestRunner as unknown as RunnerClass | undefined) ??
    (await importFromVitest<{ VitestTestRunner: RunnerClass }>(manifest, "vitest/runners")).VitestTestRunner;
  return { vitest, worker, runner, snapshot, TestRunner };
}

/** Plays the pool's part of the handshake, and lets Vitest set itself up for a run of no files that never ends. */
export function boot({ worker }: LoadedVitest, lane: Lane, poolId: number, pool: Pool): Promise<Booted> {
  const answered: Record<string, unknown> = {
    fetch: pool.fetch,
    resolve: (...args: unknown[]) => pool.ask("resolve", args),
    resolveSnapshotPath: (...args: unknown[]) => pool.ask("resolveSnapshotPath", args),
    onUnhandledError: pool.unhandled,
    $rejectPendingCalls: () => [],
  };
  const ignore = async (): Promise<void> => {};
  const rpc = new Proxy(answered, { get: (methods, name: string) => methods[name] ?? ignore });
  const config = { ...(lane.config as object), disableConsoleIntercept: true, bail: 0 };

  return new Promise((resolve, reject) => {
    let receive: ((message: unknown) => void) | undefined;

    let environment: Booted["environment"];
    const request = (message: object): void => receive?.({ __vitest_worker_request__: true, ...message });
    worker.init({
      on: (listener) => (receive ??= listener),
      post: ({ type, error }: { type: string; error?: Error }) => {
        if (error) reject(new Error(error.message));
        else if (type === "started")
          request({ type: "run", context: { files: [], providedContext: lane.providedContext, workerId: poolId } });
      },
      setup: async (context) => {
        environment = renewable(() => worker.setupEnvironment(Object.assign(context, { rpc })));
        await environment.setUp();
        return environment.tearDown;
      },

      collectTests: () => {},
      runTests: async (state, traces) => {
        await worker.runBaseTests("run", state, traces);
        // Vitest's hook for this, `onModuleRunner`, is missing from 4.0.16.
        const modules = (Reflect.get(globalThis, "__vitest_mocker__") as { moduleRunner: MockingRunner }).moduleRunner;
        resolve({ state, traces, modules, environment });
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

function renewable(setUp: () => Promise<() => Promise<void>>): Booted["environment"] {
  let tearDown: (() => Promise<void>) | undefined;
  return {
    setUp: async () => void (tearDown ??= await setUp()),
    tearDown: async () => {
      await tearDown?.();
      tearDown = undefined;
    },
  };
}
