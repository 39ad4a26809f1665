import { readFileSync } from "node:fs";
import type { Plugin, Rolldown, ViteDevServer } from "vite";
import { manifestOf, ownFile } from "../manifest.js";
import { absolutePath, relativePath } from "../paths.js";
import type { Version } from "../run.js";

const probe = "\0redbar:probe";

/** Has Vite read the texts of the `current` version in place of the disk. */
export class VersionPlugin {
  current: Version | undefined;
  /** The modules that have come through the plugin. */
  readonly seen: Set<string> = new Set();
  readonly plugin: Plugin;

  constructor() {
    const resolve = this.#resolve.bind(this);
    this.plugin = {
      name: "redbar:version",
      enforce: "pre",
      resolveId(source, importer) {
        return resolve(this, source, importer);
      },
      load: (id) => (this.current?.packagesFrom ? this.textOf(id) : undefined),
      transform: { order: "pre", handler: (loaded, id) => this.#transform(loaded, id) },
    };
  }

  /** Each of a config's `projects` has a Vite server of its own, which does not inherit plugins. */
  async addTo(server: ViteDevServer): Promise<void> {
    // Vite 5 has no environments.
    const whole = { plugins: server.config.plugins, pluginContainer: server.pluginContainer };
    for (const { plugins, pluginContainer } of Object.values(server.environments ?? { whole })) {
      if (plugins.some(({ name }) => name === this.plugin.name)) continue;
      (plugins as Plugin[]).unshift(this.plugin);
      // The plugins after ours may well refuse a module that does not exist.
      await pluginContainer.transform("", probe).catch(() => {});
      if (!this.seen.delete(probe)) throw new Error("this Vite takes no plugin for the config's `projects`.");
    }
  }

  textOf(id: string): string | undefined {
    const version = this.current;
    return version && id in manifestOf(version).keys ? version.files[relativePath(version.root, id)] : undefined;
  }

  #transform(loaded: string, id: string): { code: string; map: null } | undefined {
    this.seen.add(id);
    if (this.current?.packagesFrom) return undefined;
    const file = id.replace(/[?#].*/s, "");
    const code = this.textOf(id) ?? this.textOf(file);
    // `a.js?again` is the file itself. `a.js?raw` and `a.vue?vue&type=style` are not: a plugin has loaded other text.
    if (code === undefined || (this.textOf(id) === undefined && readFileSync(file, "utf8") !== loaded))
      return undefined;
    return { code, map: null };
  }

  /** In a self-contained version, a relative import finds one of the version's own files or nothing. */
  async #resolve(vite: Rolldown.PluginContext, source: string, importer?: string): Promise<Rolldown.ResolveIdResult> {
    const version = this.current;
    if (!version?.packagesFrom) return undefined;
    const manifest = manifestOf(version);
    const fromRoot = absolutePath(vite.environment.config.root, `./${source}`);
    const served = [source, source.replace(/^\/@fs\/(?=\w:)|^\/@fs/, ""), fromRoot].find((id) => id in manifest.keys);
    if (served || !importer || !(importer in manifest.keys)) return served;

    if (source.startsWith(".")) {
      const found = ownFile(manifest, source, importer);
      if (!found) throw new Error(`Cannot find '${source}', which ${relativePath(version.root, importer)} imports`);
      return found;
    }
    for (const folder of version.packagesFrom) {
      const resolved = await vite.resolve(source, absolutePath(folder, "package.json"));
      if (resolved) return resolved;
    }
    return undefined;
  }
}
