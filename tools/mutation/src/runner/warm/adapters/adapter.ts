// All that differs between the majors of Vitest, in the host and in a worker.
import type * as RunnerPackage from "@vitest/runner";
import type * as VitestPackage from "vitest";
import type { TestProject } from "vitest/node";
import type { StartedVitest } from "../../vitest/start-vitest.js";
import type { VersionPlugin } from "../../vitest/version-plugin.js";
import type { WorkerConfig } from "../messages.js";
import type { Fetched } from "../module-cache.js";
import { checkInternals } from "../start-check.js";

export interface Adapter {
  inHost(started: StartedVitest): HostAdapter;
  inWorker(manifest: string): Promise<LoadedVitest>;
}

export interface HostAdapter {
  fetch(project: TestProject, url: string, importer: string | undefined, environment: string): Promise<Fetched>;
  resolve(project: TestProject, source: string, importer: string | undefined, environment: string): Promise<unknown>;
  /** The next fetch transforms this file again. */
  forget(project: TestProject, file: string): void;
}

export interface LoadedVitest {
  vitest: typeof VitestPackage;
  startTests: typeof RunnerPackage.startTests;
  getCurrentSuite: typeof RunnerPackage.getCurrentSuite;
  getSerializers(): unknown[];
  /** Lets Vitest set itself up for a run of no files that never ends. */
  boot(config: WorkerConfig, slot: number, pool: Pool): Promise<Booted>;
}

/** What Vitest's worker would ask of its pool, and the two points at which we step into module loading. */
export interface Pool {
  fetch(url: string, importer: string | undefined, environment: string): Promise<Fetched>;
  ask(method: "resolve" | "resolveSnapshotPath", args: unknown[]): Promise<unknown>;
  unhandled(error: unknown): void;
  loadLibrary(id: string, load: () => Promise<object>): Promise<object>;
  /** The code to evaluate in place of a module's. */
  prepare(file: string, code: string, importMeta: object): string;
}

export type RunnerClass = new (config: unknown) => RunnerPackage.VitestRunner;

export interface Booted {
  state: VitestPackage.WorkerGlobalState;
  TestRunner: RunnerClass;
  /** Gives a new test runner what Vitest would. */
  equip(runner: RunnerPackage.VitestRunner): void;
  /** Sets up the environment, such as a jsdom window, and returns what tears it down. */
  setUpEnvironment(): Promise<() => Promise<void>>;
  /** Of the environment that booting has set up. */
  tearDownEnvironment(): Promise<void>;
  /** Every module is evaluated or asked for again, and the `changed` files are fetched again too. */
  forgetModules(changed: readonly string[]): void;
}

export const importMetaName = "__vite_ssr_import_meta__";

/** Answers these calls to the pool, and ignores the rest, which are for reporters. */
export function rpcOf(answered: Record<string, unknown>): object {
  const ignore = async (): Promise<void> => {};
  return new Proxy(answered, { get: (methods, name: string) => methods[name] ?? ignore });
}

export interface Mocker {
  reset(): void;
}

export function resetMocks(mocker: Mocker): void {
  mocker.reset();
  // A `vi.doMock` that no import has followed is still waiting to take effect.
  (mocker.constructor as { pendingIds?: unknown[] }).pendingIds?.splice(0);
}

/** A file of a version that Vitest left to Node would be read from disk. */
export function keepInVite(resolver: unknown, versions: VersionPlugin): void {
  const { shouldExternalize } = Object(resolver) as { shouldExternalize(id: string): Promise<unknown> };
  checkInternals({ shouldExternalize });
  Object.assign(resolver as object, {
    shouldExternalize: async (id: string) => versions.textOf(id) === undefined && shouldExternalize.call(resolver, id),
  });
}
