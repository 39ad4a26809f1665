import type { Manifest } from "../../manifest.js";
import type { Place } from "../../run.js";
import type { RawPlace } from "../../test-process/failures.js";
import { cacheUrl, type Fetched, ModuleCache } from "../module-cache.js";
import { originalPlaces } from "../original-places.js";
import { host } from "./host.js";

/** The worker's copy of what the host has served, so that most runs need no word with it. */
export class Modules {
  /** The files of this run, while they tell all that it depends on. */
  evaluated: string[] | undefined;
  readonly #cache = new ModuleCache();
  readonly #answers = new Map<string, unknown>();
  #manifest: Manifest = { keys: {}, subject: [], scripts: {} };
  #subject = new Set<string>();

  /** Returns the files whose code is not what it was. */
  switchTo(manifest: Manifest): string[] {
    const before = this.#manifest.keys;
    const files = Object.keys({ ...before, ...manifest.keys });
    this.#manifest = manifest;
    this.#subject = new Set(manifest.subject);
    if (files.some((file) => !(file in before && file in manifest.keys))) this.#answers.clear();
    return files.filter((file) => before[file] !== manifest.keys[file]);
  }

  isSubject(file: string): boolean {
    return this.#subject.has(file);
  }

  scriptAt(file: string): string | undefined {
    return this.#manifest.scripts[file];
  }

  async fetch(url: string, importer: string | undefined, environment: string): Promise<Fetched> {
    const [key, manifest] = [cacheUrl(environment, url, importer), this.#manifest];
    const fetched =
      this.#cache.get(key, manifest) ??
      ((await host.call("fetch", [url, importer, environment]).catch((error: unknown) => {
        this.evaluated = undefined;
        throw error;
      })) as Fetched);
    this.#cache.set(key, manifest, fetched);
    return { ...fetched };
  }

  async ask(method: "resolve" | "resolveSnapshotPath", args: unknown[]): Promise<unknown> {
    const key = `${method} ${args.join(" ")}`;
    if (!this.#answers.has(key)) this.#answers.set(key, await host.call(method, args));
    return this.#answers.get(key);
  }

  locate(root: string, places: RawPlace[]): Place[] {
    return originalPlaces(root, places, (file) => this.#cache.ofFile(file, this.#manifest));
  }
}
