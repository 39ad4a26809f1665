import { existsSync, readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { digest } from "../digest.js";

/** They also tell of packages that only other packages depend on, and of patches. */
const lockFiles = ["package-lock.json", "pnpm-lock.yaml", "yarn.lock", "bun.lock", "node_modules/.pnpm/lock.yaml"];

/** Changes with the version of any package that code in `folder` can import. */
export function installedDigest(folder: string): string {
  const modules = path.join(folder, "node_modules");
  const manifests = namesIn(modules)
    .flatMap((name) =>
      name.startsWith("@") ? namesIn(path.join(modules, name)).map((each) => `${name}/${each}`) : name,
    )
    .map((name) => `node_modules/${name}/package.json`);
  const here = [...lockFiles, ...manifests]
    .filter((file) => existsSync(path.join(folder, file)))
    .map((file) => [file, digest(readFileSync(path.join(folder, file)))]);
  const above = path.dirname(folder) === folder ? "" : installedDigest(path.dirname(folder));
  return here.length > 0 ? digest([here, above]) : above;
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder).sort();
  } catch {
    return [];
  }
}
