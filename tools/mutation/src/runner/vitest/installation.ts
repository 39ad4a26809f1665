import { existsSync, readFileSync, realpathSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { CannotRun } from "../cannot-run.js";

export interface Installation {
  /** Its `package.json`, spelt as the system does, like Vite's paths: Node would load `c:\…` and `C:\…` twice. */
  manifest: string;
  version: string;
}

/** The `package.json` of the Vitest that code in `folder` would import. `NODE_PATH`, which pnpm sets, plays no part. */
export function installedVitest(folder: string): string | undefined {
  const manifest = path.join(folder, "node_modules/vitest/package.json");
  if (existsSync(manifest)) return realpathSync.native(manifest);
  return path.dirname(folder) === folder ? undefined : installedVitest(path.dirname(folder));
}

/** The Vitest that is installed for `folder`, or else our own. */
export function findVitest(folder?: string): Installation {
  const manifest =
    (folder && installedVitest(path.resolve(folder))) ||
    realpathSync.native(createRequire(import.meta.url).resolve("vitest/package.json"));
  const { version } = JSON.parse(readFileSync(manifest, "utf8")) as { version: string };
  if (isAtLeast(version, "3.2.0")) return { manifest, version };
  throw new CannotRun(`${folder} uses Vitest ${version}, and Redbar needs 3.2 or later. Install a newer one there.`);
}

export function isAtLeast(version: string, oldest: string): boolean {
  const numbers = version.split(/[.-]/).map(Number);
  const differences = oldest.split(".").map((part, index) => (numbers[index] ?? 0) - Number(part));
  return (differences.find((difference) => difference !== 0) ?? 0) >= 0;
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
