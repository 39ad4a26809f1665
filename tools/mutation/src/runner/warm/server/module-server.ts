import { manifestOf } from "../../manifest.js";
import type { Place, Version } from "../../run.js";
import type { Job } from "../../spec-file-runner.js";
import type { RawPlace } from "../../test-process/failures.js";
import type { HostCall, WorkerConfig } from "../messages.js";
import { cacheUrl, type Fetched, ModuleCache } from "../module-cache.js";
import { originalPlaces } from "../original-places.js";
import { defaultConfig } from "../patches/oxc/default-config.js";
import type { OxcModules } from "../patches/oxc/oxc-modules.js";
import type { ViteModules } from "./vite-modules.js";
import type { Placement } from "./worker-configs.js";

/** What workers need of their host: settings and modules. With `oxc`, Vite starts only once it is needed. */
export class ModuleServer {
  readonly #caches = new Map<string, ModuleCache>();
  #turn: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly vite: () => Promise<ViteModules>,
    private readonly oxc?: Promise<OxcModules>,
  ) {}

  async placementOf(spec: Job["spec"], version: Version): Promise<Placement> {
    if (this.oxc && version.packagesFrom) return { config: defaultConfig, tags: [] };
    return (await this.vite()).placementOf(spec, version);
  }

  /** Vite serves one version at a time, so workers take turns. */
  answer(config: WorkerConfig, version: Version, method: HostCall, args: unknown[]): Promise<unknown> {
    const answer = this.#turn.then(() => this.#answer(config, version, method, args));
    this.#turn = answer.catch(() => {});
    return answer;
  }

  originalPlaces({ project }: WorkerConfig, version: Version, places: readonly RawPlace[]): Place[] {
    return originalPlaces(version.root, places, (file) => this.#caches.get(project)?.ofFile(file, manifestOf(version)));
  }

  async #answer(config: WorkerConfig, version: Version, method: HostCall, args: unknown[]): Promise<unknown> {
    const [url, importer, environment] = args as [string, string | undefined, string];
    const ask = async (): Promise<unknown> =>
      (config.selfContained && (await this.oxc)?.answer(version, method, url)) ||
      (await this.vite()).answer(config.project, version, method, args);
    if (method !== "fetch") return ask();

    const cache = this.#caches.get(config.project) ?? new ModuleCache();
    this.#caches.set(config.project, cache);
    const [key, manifest] = [cacheUrl(environment, url, importer), manifestOf(version)];
    // Vite may know a file by another URL than Oxc does, and must not have it evaluated a second time for that.
    const fetched = cache.get(key, manifest) ?? {
      ...((await ask()) as Fetched),
      ...(this.oxc && { invalidate: false }),
    };
    cache.set(key, manifest, fetched);
    return fetched;
  }
}
