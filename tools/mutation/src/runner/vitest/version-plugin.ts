import { readFileSync } from "node:fs";
import type { Plugin } from "vite";
import type { Vitest } from "vitest/node";
import { absolutePath, manifestOf, ownFile, relativePath } from "../manifest.js";
import type { Version } from "../run.js";

interface Insides {
  _resolver: { shouldExternalize(id: string): Promise<string | false | undefined> };
  _fsCache?: { getMemoryCachePath(): null };
}

/**
 * Has Vite read the current version's texts in place of the disk. A plugin would not do: each of a config's
 * `projects` has a Vite server of its own, which takes no plugins from outside.
 */
export function serveVersions(vitest: Vitest, current: () => Version | undefined): void {
  const textAt = (id: string): string | undefined => textIn(current(), id);
  for (const server of new Set(vitest.projects.map(({ vite }) => vite))) {
    for (const { pluginContainer } of Object.values(server.environments)) {
      const transform = pluginContainer.transform.bind(pluginContainer);
      pluginContainer.transform = (onDisk, id, options) =>
        transform(textAt(id) ?? textBehindQuery(current(), id, onDisk) ?? onDisk, id, options);
    }
  }
  // A file that Vitest left to Node would be read from disk.
  for (const resolver of new Set(vitest.projects.map((project) => (project as unknown as Insides)._resolver))) {
    const decide = resolver.shouldExternalize.bind(resolver);
    resolver.shouldExternalize = async (id) => textAt(id) === undefined && decide(id);
  }
  // The project's cache on disk must neither answer for a version nor keep one.
  const { _fsCache: diskCache } = vitest as unknown as Insides;
  if (diskCache) diskCache.getMemoryCachePath = () => null;
}

/** In a self-contained version, a relative import finds one of the version's own files or nothing. */
export function selfContainedImports(current: () => Version | undefined): Plugin {
  return {
    name: "redbar:version",
    enforce: "pre",

    async resolveId(source, importer) {
      const version = current();
      if (!version?.packagesFrom) return;
      const { keys } = manifestOf(version);
      const wanted = [
        source,
        source.replace(/^\/@fs\/(?=\w:)|^\/@fs/, ""),
        absolutePath(this.environment.config.root, `./${source}`),
      ];
      const served = wanted.find((file) => file in keys);
      if (served) return served;
      if (!importer || !(importer in keys)) return;

      if (source.startsWith(".")) {
        const found = ownFile(manifestOf(version), source, importer);
        if (!found) throw new Error(`Cannot find '${source}', which ${relativePath(version.root, importer)} imports`);
        return found;
      }
      for (const folder of version.packagesFrom) {
        const resolved = await this.resolve(source, absolutePath(folder, "package.json"));
        if (resolved) return resolved;
      }
      return;
    },

    load: (id) => textIn(current(), id),
  };
}

function textIn(version: Version | undefined, id: string): string | undefined {
  return version && id in manifestOf(version).keys ? version.files[relativePath(version.root, id)] : undefined;
}

/** `a.js?again` is the file itself. `a.js?raw` and `a.vue?vue&type=style` are not, and a plugin has loaded other text. */
function textBehindQuery(version: Version | undefined, id: string, loaded: string): string | undefined {
  const file = id.replace(/[?#].*/s, "");
  const text = version?.packagesFrom ? undefined : textIn(version, file);
  return text !== undefined && readFileSync(file, "utf8") === loaded ? text : undefined;
}
