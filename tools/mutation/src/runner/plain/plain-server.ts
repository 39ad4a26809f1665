import path from "node:path";
import { manifestOf, relativePath } from "../manifest.js";
import type { HostCall, Lane, RawPlace } from "../messages.js";
import { cacheUrl, type Fetched, ModuleCache } from "../module-cache.js";
import { originalPlaces } from "../original-places.js";
import type { Place, SpecFile, Version } from "../run.js";
import type { Placement, Server } from "../server.js";
import { plainLane } from "../vitest/plain-lane.js";
import { fileAt, Imports, urlOf } from "./imports.js";
import { transformPlainly } from "./transform.js";

/**
 * Serves self-contained versions without Vite, which takes longer to start than most of their specs take to run.
 * Whatever is out of the ordinary, such as `vi.mock` or an error, is left to Vite, which starts at the first such case.
 */
export class PlainServer implements Server {
  readonly allowsParallelFiles = true;
  readonly #cache = new ModuleCache();
  readonly #imports: Imports;
  #vite: Promise<Server> | undefined;
  #isClosed = false;

  constructor(
    libraries: readonly RegExp[],
    private readonly startVite: () => Promise<Server>,
  ) {
    this.#imports = new Imports(libraries);
  }

  async findSpecs(root: string): Promise<SpecFile[]> {
    return (await this.#fallback()).findSpecs(root);
  }

  async placementOf(spec: SpecFile, version: Version): Promise<Placement> {
    return version.packagesFrom ? { lane: plainLane, tags: [] } : (await this.#fallback()).placementOf(spec, version);
  }

  async answer(lane: Lane, version: Version, method: HostCall, args: unknown[]): Promise<unknown> {
    const askVite = async (): Promise<unknown> => (await this.#fallback()).answer(lane, version, method, args);
    const [url, importer, environment] = args as [string, string | undefined, string];
    const [file, manifest] = [fileAt(url), manifestOf(version)];
    if (!lane.selfContained && method !== "fetch") return askVite();
    if (method === "resolveSnapshotPath")
      return path.posix.join(url, "../__snapshots__", `${path.posix.basename(url)}.snap`);
    if (method === "resolve") return file in manifest.keys ? { file, id: file, url: urlOf(file) } : askVite();

    const key = cacheUrl(environment, url, importer);
    const fetched = this.#cache.get(key, manifest) ??
      (lane.selfContained ? this.#fetch(version, file) : undefined) ??
        // Vite may know a file by another URL than we do, and must not have it evaluated a second time for that.
        { ...((await askVite()) as Fetched), invalidate: false };
    this.#cache.set(key, manifest, fetched);
    return fetched;
  }

  originalPlaces(_lane: Lane, version: Version, places: readonly RawPlace[]): Place[] {
    return originalPlaces(version.root, places, (file) => this.#cache.ofFile(file, manifestOf(version)));
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    await this.#vite?.then(
      (vite) => vite.close(),
      () => {},
    );
  }

  #fetch(version: Version, file: string): Fetched | undefined {
    if (this.#imports.isLibrary(file)) return { externalize: file, type: "module" };
    const text = file in manifestOf(version).keys ? version.files[relativePath(version.root, file)] : undefined;
    if (text === undefined) return undefined;
    const module = transformPlainly(file, text, (source) => this.#imports.urlFor(source, file, version));
    return module && { ...module, file, id: file, url: urlOf(file) };
  }

  #fallback(): Promise<Server> {
    if (this.#isClosed) return Promise.reject(new Error("The runner is closed."));
    return (this.#vite ??= this.startVite());
  }
}
