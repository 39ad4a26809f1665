import type { Manifest } from "../manifest.js";

/** What Vite answers for an import: code, or where a library lives. */
export interface Fetched {
  file?: string | null;
  id?: string;
  url?: string;
  code?: string;
  /** The source map of each transform, last first, where the code does not end in a map. */
  mappings?: string[];
  /** The whole source map, from Vitest 5. */
  sourceMap?: string;
  /** The worker is to evaluate it again. */
  invalidate?: boolean;
  externalize?: string;
  type?: string;
}

/** Transformed modules of many versions, so that a version costs only the files in which it differs. */
export class ModuleCache {
  readonly #fileByUrl = new Map<string, string>();
  readonly #urlByFile = new Map<string, string>();
  readonly #fromDisk = new Map<string, Fetched>();
  readonly #versioned = new Map<string, Fetched>();

  get(url: string, manifest: Manifest): Fetched | undefined {
    const key = manifest.keys[this.#fileByUrl.get(url) ?? ""];
    if (key === undefined) return this.#fromDisk.get(url);
    const found = this.#versioned.get(key + url);
    if (found) this.#keep(key + url, found, manifest);
    return found;
  }

  ofFile(file: string, manifest: Manifest): Fetched | undefined {
    return this.get(this.#urlByFile.get(file) ?? "", manifest);
  }

  set(url: string, manifest: Manifest, fetched: Fetched): void {
    if (fetched.file) {
      this.#fileByUrl.set(url, fetched.file);
      this.#urlByFile.set(fetched.file, url);
    }
    const key = manifest.keys[fetched.file ?? ""];
    if (key === undefined) this.#fromDisk.set(url, fetched);
    else this.#keep(key + url, fetched, manifest);
  }

  /** Drops the least recently used, so that memory stays flat over a day of saves. */
  #keep(key: string, fetched: Fetched, manifest: Manifest): void {
    const isNew = !this.#versioned.delete(key);
    this.#versioned.set(key, fetched);
    if (!isNew) return;
    const capacity = 300 + 3 * Object.keys(manifest.keys).length;
    for (const oldest of this.#versioned.keys()) {
      if (this.#versioned.size <= capacity) break;
      this.#versioned.delete(oldest);
    }
  }
}

/** A relative or bare import means something else from each importer; Vite's resolved URLs do not. */
export function cacheUrl(environment: string, url: string, importer: string | undefined): string {
  return url.startsWith("/") ? `${environment} ${url}` : `${environment} ${url} ${importer}`;
}
