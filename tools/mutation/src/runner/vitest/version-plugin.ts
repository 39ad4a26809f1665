import path from "node:path";
import type { Plugin } from "vite";
import { absolutePath, manifestOf, relativePath } from "../manifest.js";
import type { Version } from "../run.js";

/** Has Vite read the current version's texts in place of the disk. */
export function versionPlugin(current: () => Version | undefined): Plugin {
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
        const target = absolutePath(path.dirname(importer), source);
        const found = spellingsOf(target).find((file) => file in keys);
        if (!found) throw new Error(`Cannot find '${source}', which ${relativePath(version.root, importer)} imports`);
        return found;
      }
      for (const folder of version.packagesFrom) {
        const resolved = await this.resolve(source, absolutePath(folder, "package.json"));
        if (resolved) return resolved;
      }
      return;
    },

    load(id) {
      const version = current();
      if (!version || !(id in manifestOf(version).keys)) return;
      return version.files[relativePath(version.root, id)];
    },
  };
}

function spellingsOf(file: string): string[] {
  const endings = [".ts", ".js", ".mts", ".mjs", ".json", "/index.ts", "/index.js"];
  return [file, file.replace(/\.(m?)js$/, ".$1ts"), ...endings.map((ending) => file + ending)];
}
