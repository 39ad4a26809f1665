import { existsSync, readFileSync, realpathSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { CannotRun } from "@redbar/mutation";
import { installedVersions, type Versions } from "../../disk/installed-versions.js";
import { readFiles, readText } from "../../disk/read-files.js";
import type { Contents } from "../layout.js";

export type Ranges = Record<string, string>;

export interface Manifest {
  name: string;
  version: string;
  files?: string[];
  dependencies?: Ranges;
  peerDependencies?: Ranges;
  /** What the package imports, kept here because each way of handing it out must declare that differently. `versions` are those of the checkout that built it. */
  redbar?: { needs: Ranges; versions?: Versions };
  [field: string]: unknown;
}

/** One of our packages, as it is built or installed. */
export interface Tool {
  /** Without scripts or any kind of dependency. */
  manifest: Manifest;
  needs: Ranges;
  /** Without `package.json`, and without exercises. */
  files: Contents;
}

export const isOurs = (name: string): boolean => name.startsWith("@redbar/");

export function sorted(ranges: Ranges, wanted: (name: string) => boolean = () => true): Ranges {
  const names = Object.keys(ranges).filter(wanted).sort();
  return Object.fromEntries(names.map((name) => [name, ranges[name] ?? "*"]));
}

/** The `@redbar/cli` in that folder, then each of our packages that it needs. */
export function toolsOf(cli: string): [Tool, ...Tool[]] {
  const found = new Map<string, Tool>();
  const visit = (dir: string): Tool => {
    const tool = readTool(dir);
    found.set(tool.manifest.name, tool);
    const { resolve } = createRequire(path.join(dir, "package.json"));
    for (const name of Object.keys(tool.needs).filter(isOurs)) {
      const needed = found.get(name) ?? visit(path.dirname(resolve(`${name}/package.json`)));
      tool.needs[name] = needed.manifest.version;
    }
    return tool;
  };
  return [visit(realpathSync(cli)), ...[...found.values()].slice(1)];
}

const described = ["name", "version", "description", "license", "type", "engines", "exports", "bin", "files"];

function readTool(dir: string): Tool {
  const whole = JSON.parse(readFileSync(path.join(dir, "package.json"), "utf8")) as Manifest;
  if (!existsSync(path.join(dir, "dist")))
    throw new CannotRun(`${whole.name} is not built. Run \`pnpm build\` in the workshop's checkout.`);
  const needs = sorted(whole.redbar?.needs ?? { ...whole.peerDependencies, ...whole.dependencies });
  const versions =
    whole.redbar?.versions ??
    installedVersions(
      dir,
      Object.keys(needs).filter((name) => !isOurs(name)),
    );
  const parts = (whole.files ?? []).filter((part) => part !== "curriculum");
  const licence = readText(path.join(dir, "LICENSE")) ?? readText(path.join(dir, "../../LICENSE"));
  return {
    manifest: {
      ...Object.fromEntries(described.map((field) => [field, whole[field]])),
      redbar: { needs, versions },
    } as Manifest,
    needs,
    files: { ...readFiles(dir, [...parts, "README.md"]), ...(licence && { LICENSE: licence }) },
  };
}
