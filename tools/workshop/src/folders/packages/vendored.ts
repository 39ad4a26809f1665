import type { Versions } from "../../disk/installed-versions.js";
import { digest } from "../digest.js";
import type { Contents } from "../layout.js";
import { isShared, stemOf, tarballOf } from "./tarball.js";
import { type Ranges, sorted, toolsOf } from "./tool.js";

/** Our packages are on no registry, so each participant folder carries them. */
export interface VendoredPackages {
  version: string;
  /** By path from the folder's root. */
  tarballs: Contents;
  /** What the folder's `package.json` must list. */
  dependencies: Ranges;
  versions: Versions[];
}

export function vendoredPackages(cli: string): VendoredPackages {
  const tools = toolsOf(cli);
  const carried = tools.map((tool) => {
    const tarball = tarballOf(tool);
    // New content gets a new name, or a lockfile would hold on to the old.
    return {
      name: tool.manifest.name,
      tarball,
      file: `.redbar/packages/${stemOf(tool)}-${digest(tarball).slice(0, 8)}.tgz`,
    };
  });
  // The packages nearest to the command have the last word, and their ranges are the narrowest.
  const needs = Object.assign({}, ...tools.map((tool) => tool.needs).reverse()) as Ranges;
  return {
    version: tools[0].manifest.version,
    versions: tools.flatMap(({ manifest }) => manifest.redbar?.versions ?? []),
    tarballs: Object.fromEntries(carried.map(({ file, tarball }) => [file, tarball])),
    dependencies: {
      ...sorted(needs, (name) => isShared(name) || name === "@types/node"),
      ...Object.fromEntries(carried.map(({ name, file }) => [name, `file:${file}`])),
    },
  };
}
