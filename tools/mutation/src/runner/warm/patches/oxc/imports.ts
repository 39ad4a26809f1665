import { readFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import path from "node:path";
import { resolveModulePath } from "exsolve";
import { manifestOf, ownFile } from "../../../manifest.js";
import { absolutePath } from "../../../paths.js";
import type { Version } from "../../../run.js";

const conditions = ["node", "development", "import"];

/** Vite's URL for a file outside its root. */
export function urlOf(file: string): string {
  return path.posix.join("/@fs", file);
}

export function fileAt(url: string): string {
  return url.replace(/^\/@(fs|id)\/(?=\w:)|^\/@fs(?=\/)/, "");
}

/** Where the imports of self-contained versions lead, as far as Node and Vite are sure to agree on it. */
export class Imports {
  readonly #found = new Set<string>();

  constructor(private readonly libraries: readonly RegExp[]) {}

  urlFor(source: string, importer: string, version: Version): string | undefined {
    if (isBuiltin(source)) return source;
    const file = source.startsWith(".")
      ? ownFile(manifestOf(version), source, importer)
      : this.#library(source, version.packagesFrom ?? []);
    return file && urlOf(file);
  }

  /** Whether an import has led to this file, and Node loads it. */
  isLibrary(file: string): boolean {
    return this.#found.has(file);
  }

  #library(source: string, folders: readonly string[]): string | undefined {
    if (!/^@?\w[\w./-]*$/.test(source)) return undefined;
    for (const folder of folders) {
      const found = resolveModulePath(source, { from: path.join(folder, "package.json"), conditions, try: true });
      if (!found) continue;
      const file = absolutePath(folder, found);
      if (!this.#found.has(file) && !this.#isLeftToNode(file)) return undefined;
      this.#found.add(file);
      return file;
    }
    return undefined;
  }

  #isLeftToNode(file: string): boolean {
    if (this.libraries.some((pattern) => pattern.test(file))) return true;
    if (!file.includes("/node_modules/")) return false;
    if (!file.endsWith(".js")) return /\.[cm]js$/.test(file);
    // Vitest transforms a package that is written in modules and does not say so.
    return (
      isInModulePackage(file) || !(/\besm?\b/.test(file) || /^(import|export)\b/m.test(readFileSync(file, "utf8")))
    );
  }
}

function isInModulePackage(file: string): boolean {
  const folder = path.dirname(file);
  try {
    return (JSON.parse(readFileSync(path.join(folder, "package.json"), "utf8")) as { type?: string }).type === "module";
  } catch {
    return folder !== file && isInModulePackage(folder);
  }
}
