import path from "node:path";
import { manifestOf } from "../../../manifest.js";
import { relativePath } from "../../../paths.js";
import type { Version } from "../../../run.js";
import type { HostCall } from "../../messages.js";
import type { Fetched } from "../../module-cache.js";
import { fileAt, Imports, urlOf } from "./imports.js";
import { transformWithOxc } from "./transform.js";

/**
 * Serves self-contained versions without Vite, which takes longer to start than most of their specs take to run.
 * Gain: a cold `check` takes about a sixth more processor time without it.
 */
export class OxcModules {
  readonly #imports: Imports;

  constructor(libraries: readonly RegExp[]) {
    this.#imports = new Imports(libraries);
  }

  /** Nothing for whatever is out of the ordinary, such as `vi.mock` or an error. That is left to Vite. */
  answer(version: Version, method: HostCall, url: string): Fetched | string | undefined {
    if (method === "resolveSnapshotPath")
      return path.posix.join(url, "../__snapshots__", `${path.posix.basename(url)}.snap`);
    const file = fileAt(url);
    if (method === "fetch" && this.#imports.isLibrary(file)) return { externalize: file, type: "module" };
    if (!(file in manifestOf(version).keys)) return undefined;
    const address = { file, id: file, url: urlOf(file) };
    if (method === "resolve") return address;
    const text = version.files[relativePath(version.root, file)] ?? "";
    const module = transformWithOxc(file, text, (source) => this.#imports.urlFor(source, file, version));
    return module && { ...module, ...address };
  }
}
