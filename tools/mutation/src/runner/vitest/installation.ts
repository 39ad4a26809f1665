import { existsSync, readFileSync, realpathSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { CannotRun } from "../cannot-run.js";

/** The oldest on which the adapters have been tried. They rest on parts of Vitest that changed during 4.0. */
const oldest = [4, 0, 16];

/** The `package.json` of the Vitest that code in `folder` would import. `NODE_PATH`, which pnpm sets, plays no part. */
export function installedVitest(folder: string): string | undefined {
  const manifest = path.join(folder, "node_modules/vitest/package.json");
  if (existsSync(manifest)) return realpathSync.native(manifest);
  return path.dirname(folder) === folder ? undefined : installedVitest(path.dirname(folder));
}

/**
 * The Vitest that is installed for `folder`, or else our own. The path is spelt as the system does, like Vite's: Node
 * would load `c:\\…` and `C:\\…` as two copies.
 */
export function findVitest(folder?: string): string {
  const manifest = folder && installedVitest(path.resolve(folder));
  if (!manifest) return realpathSync.native(createRequire(import.meta.url).resolve("vitest/package.json"));
  const version = versionOf(manifest);
  const [major, minor = 0, patch = 0] = version.split(/[.-]/).map(Number);
  if (major === 4 && (minor > 0 || patch >= (oldest[2] ?? 0))) return manifest;
  throw new CannotRun(
    `${folder} uses Vitest ${version}, and Redbar runs on Vitest 4, from ${oldest.join(".")} on. Install vitest@4 there.`,
  );
}

export function versionOf(manifest: string): string {
  return (JSON.parse(readFileSync(manifest, "utf8")) as { version: string }).version;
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
