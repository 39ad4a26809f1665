import { existsSync, readFileSync, realpathSync } from "node:fs";
import path from "node:path";

/** The versions that some libraries, and all that they need, are installed in. */
export interface Versions {
  /** By name. */
  direct: Record<string, string>;
  /** As `name@version`, since one name may be installed in several. */
  indirect: string[];
}

interface Manifest {
  version: string;
  dependencies?: Record<string, string>;
  peerDependencies?: Record<string, string>;
  peerDependenciesMeta?: Record<string, { optional?: boolean }>;
}

/** As they resolve from the package in `dir`. One that is not installed is left out. */
export function installedVersions(dir: string, names: readonly string[]): Versions {
  const indirect = new Set<string>();
  const visited = new Map<string, string>();
  const visit = (name: string, from: string): string | undefined => {
    const folder = folderOf(name, from);
    if (!folder || visited.has(folder)) return folder && visited.get(folder);
    const manifest = JSON.parse(readFileSync(path.join(folder, "package.json"), "utf8")) as Manifest;
    visited.set(folder, manifest.version);
    for (const [needed, range] of needsOf(manifest)) {
      const version = visit(needed, folder);
      // What is asked for exactly can never float. An alias, such as `npm:other@1`, has another name.
      if (version && version !== range && !range.includes(":")) indirect.add(`${needed}@${version}`);
    }
    return manifest.version;
  };
  const direct = names.flatMap((name) => [visit(name, dir) ?? []].flat().map((version) => [name, version] as const));
  return { direct: Object.fromEntries(direct), indirect: [...indirect].sort() };
}

function needsOf({ dependencies, peerDependencies = {}, peerDependenciesMeta = {} }: Manifest): [string, string][] {
  const peers = Object.entries(peerDependencies).filter(([name]) => !peerDependenciesMeta[name]?.optional);
  return [...Object.entries(dependencies ?? {}), ...peers];
}

function folderOf(name: string, from: string): string | undefined {
  const folder = path.join(from, "node_modules", name);
  if (existsSync(path.join(folder, "package.json"))) return realpathSync(folder);
  return path.dirname(from) === from ? undefined : folderOf(name, path.dirname(from));
}
