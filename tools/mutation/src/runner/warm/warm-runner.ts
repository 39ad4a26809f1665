import type { RunResult, SpecFile, Version } from "../run.js";
import type { Job, SpecFileRunner } from "../spec-file-runner.js";
import type { StartedVitest } from "../vitest/start-vitest.js";
import { adapterFor } from "./adapters/versions.js";
import { collectEarly } from "./collect-early.js";
import { optimiseLate } from "./patches/optimise-late.js";
import { knownDefaults } from "./patches/oxc/default-config.js";
import { ModuleServer } from "./server/module-server.js";
import { ViteModules } from "./server/vite-modules.js";
import { WorkerCache } from "./worker-cache.js";
import type { WorkerSettings } from "./worker-process.js";

/** On a large machine, the other workers start when there is work for them. */
const startedAhead = 4;

/** The fast way: workers that load Vitest once, and then run one spec file after another. */
export class WarmRunner implements SpecFileRunner {
  loadedBySetUp: string[] = [];
  readonly #caches = new Map<number, WorkerCache>();
  readonly #server: ModuleServer;
  #vite: Promise<ViteModules> | undefined;

  constructor(
    private readonly settings: WorkerSettings,
    private readonly startVitest: () => Promise<StartedVitest>,
  ) {
    const source = settings.settings;
    const oxc =
      source.kind === "plain" && knownDefaults.test(settings.installation.version)
        ? import("./patches/oxc/oxc-modules.js").then(({ OxcModules }) => new OxcModules(source.libraries))
        : undefined;
    this.#server = new ModuleServer(() => this.#startVite(), oxc);
    optimiseLate();
    if (settings.longLived) collectEarly();
  }

  /** Throws at once if there is no adapter for this Vitest. */
  startAhead(slots: number): void {
    adapterFor(this.settings.installation.version);
    for (let slot = 1; slot <= Math.min(slots, startedAhead); slot++) this.#cacheOf(slot).startAhead();
  }

  async runGlobalSetup(root: string, specs: readonly SpecFile[]): Promise<void> {
    this.loadedBySetUp = await (await this.#startVite()).runGlobalSetup(root, specs);
  }

  async run(slot: number, job: Job, version: Version, signal?: AbortSignal): Promise<RunResult> {
    const server = this.#server;
    const { config, tags } = await server.placementOf(job.spec, version);
    const cache = this.#cacheOf(slot);
    const worker = job.isolated || job.newProcess ? cache.temporaryWorker(config) : cache.warmWorker(config);
    try {
      return await worker.run({ server, config, version }, { ...job, tags }, signal);
    } finally {
      if (job.isolated) await cache.endTemporary();
    }
  }

  /** The spec files of a run that asks for a `newProcess` share it until now. */
  endRun(slot: number): Promise<void> {
    return this.#cacheOf(slot).endTemporary();
  }

  async stop(): Promise<void> {
    await Promise.all([...this.#caches.values()].map((cache) => cache.clear()));
  }

  #cacheOf(slot: number): WorkerCache {
    const cache = this.#caches.get(slot) ?? new WorkerCache(this.settings, slot);
    this.#caches.set(slot, cache);
    return cache;
  }

  #startVite(): Promise<ViteModules> {
    const { inHost } = adapterFor(this.settings.installation.version);
    return (this.#vite ??= this.startVitest().then((started) => new ViteModules(started, inHost(started))));
  }
}
