import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { pathToFileURL } from "node:url";

/** The `package.json` of the Vitest that code in `folder` would import, or else of our own. */
export function findVitest(folder?: string): string {
  try {
    if (folder) return createRequire(path.join(folder, "index.js")).resolve("vitest/package.json");
  } catch {
    // The project has none installed.
  }
  return createRequire(import.meta.url).resolve("vitest/package.json");
}

/** Vitest keeps state in its modules, so every part must come from the copy that the specs import. */
export function importFromVitest<Module>(vitestManifest: string, specifier: string): Promise<Module> {
  const [, name = "", subpath = ""] = /^((?:@[^/]+\/)?[^/]+)(.*)$/.exec(specifier) ?? [];
  const manifest = createRequire(vitestManifest).resolve(`${name}/package.json`);
  const { exports } = JSON.parse(readFileSync(manifest, "utf8")) as { exports: Record<string, Target> };
  const entry = path.join(path.dirname(manifest), importTarget(exports[`.${subpath}`] ?? ""));
  return import(pathToFileURL(entry).href) as Promise<Module>;
}

type Target = string | { import?: Target; default?: Target };

function importTarget(target: Target): string {
  return typeof target === "string" ? target : importTarget(target.import ?? target.default ?? "");
}
