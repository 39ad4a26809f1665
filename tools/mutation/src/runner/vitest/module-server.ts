import { readFileSync } from "node:fs";
import { Writable } from "node:stream";
import { fileURLToPath } from "node:url";
import type * as VitestNode from "vitest/node";
import { CannotRun } from "../cannot-run.js";
import { absolutePath, manifestOf, relativePath } from "../manifest.js";
import type { HostCall, Lane, RawPlace } from "../messages.js";
import { cacheUrl, type Fetched, ModuleCache } from "../module-cache.js";
import type { Place, SpecFile, Version } from "../run.js";
import { originalPlaces } from "../original-places.js";
import { importFromVitest } from "./installation.js";
import { versionPlugin } from "./version-plugin.js";

/** Where Vitest's settings come from. */
export type Settings =
  /** The project's own Vitest or Vite config. */
  | { kind: "project"; root: string; configFile?: string }
  /** No config at all, and no `tsconfig.json`. Imports that match `libraries` are loaded once, by Node. */
  | { kind: "plain"; libraries: RegExp[] };

type Methods = ReturnType<typeof VitestNode.createMethodsRPC>;

/** The host's adapter to Vitest: resolves its config, and transforms modules for the workers. It runs no test. */
export class ModuleServer {
  readonly #caches = new Map<string, ModuleCache>();
  readonly #lanes = new Map<string, Lane>();
  #turn: Promise<unknown> = Promise.resolve();

  private constructor(
    private readonly node: typeof VitestNode,
    private readonly vitest: VitestNode.Vitest,
    private readonly serving: { version?: Version },
  ) {}

  static async start(vitestManifest: string, settings: Settings): Promise<ModuleServer> {
    const node = await importFromVitest<typeof VitestNode>(vitestManifest, "vitest/node");
    const serving: { version?: Version } = {};
    const silence = new Writable({ write: (_chunk, _encoding, done) => done() });
    const always = { watch: false, reporters: [], coverage: { enabled: false }, api: false, ui: false };
    const vite = {
      logLevel: "silent" as const,
      server: { watch: null, ws: false as const },
      plugins: [versionPlugin(() => serving.version)],
    };
    const streams = { stdout: silence, stderr: silence };
    const signalListeners = ["SIGINT", "SIGTERM", "unhandledRejection"].map(
      (event) => [event, process.listeners(event as "SIGINT")] as const,
    );
    try {
      const vitest =
        settings.kind === "project"
          ? await node.createVitest(
              "test",
              { ...always, root: settings.root, config: settings.configFile },
              vite,
              streams,
            )
          : await node.createVitest(
              "test",
              {
                ...always,
                root: fileURLToPath(new URL(".", import.meta.url)),
                config: false,
                cache: false,
                allowOnly: false,
                server: { deps: { external: settings.libraries } },
              },
              { ...vite, envDir: false, publicDir: false, css: { postcss: {} }, oxc: { tsconfig: false } as object },
              streams,
            );
      return new ModuleServer(node, vitest, serving);
    } catch (error) {
      throw new CannotRun(`Vitest could not start: ${(error as Error).message}`, { cause: error });
    } finally {
      // Vitest would exit the process on these, before its owner has tidied up.
      for (const [event, before] of signalListeners) {
        for (const listener of process.listeners(event as "SIGINT"))
          if (!before.includes(listener)) process.off(event, listener);
      }
    }
  }

  /** The project's spec files. Runs its `globalSetup`, which `close` tears down. */
  async findSpecs(root: string): Promise<SpecFile[]> {
    const found = (await this.vitest.globTestSpecifications()).filter((spec) => spec.pool !== "typescript");
    await (this.vitest as unknown as { initializeGlobalSetup(specs: unknown): Promise<void> }).initializeGlobalSetup(
      found,
    );
    return found
      .map((spec) => ({ path: relativePath(root, spec.moduleId), project: spec.project.name }))
      .sort((a, b) => (a.path < b.path ? -1 : 1));
  }

  /** The kind of worker that a spec needs, and its tags: both can be set by a comment in the file. */
  placementOf(spec: SpecFile, version: Version): { lane: Lane; tags: string[] } {
    const project = this.#project(spec.project ?? "");
    const text = version.packagesFrom ? "" : readFileSync(absolutePath(version.root, spec.path), "utf8");
    const name = /@(?:vitest|jest)-environment\s+([\w-]+)/.exec(text)?.[1] ?? project.config.environment;
    const options = /@(?:vitest|jest)-environment-options\s+(.+?)(?:\*\/)?$/m.exec(text)?.[1];
    const tags = [...text.matchAll(/(?:\/\/|\*)\s*@module-tag\s+([\w/-]+)/g)].map(([, tag = ""]) => tag);
    const key = JSON.stringify([project.name, name, options]);
    let lane = this.#lanes.get(key);
    if (!lane) {
      const conditions = project.vite.config.ssr.resolve?.conditions ?? [];
      lane = {
        key,
        project: project.name,
        config: project.serializedConfig,
        environment: {
          name,
          options: options ? { [name === "happy-dom" ? "happyDOM" : name]: JSON.parse(options) as unknown } : null,
        },
        providedContext: project.getProvidedContext(),
        hidesSubject: version.packagesFrom !== undefined,
        env: { ...this.vitest.config.env, ...project.config.env } as Record<string, string>,
        execArgv: [
          ...conditions.map((each) => `--conditions=${each.replace("development|production", "development")}`),
          ...project.config.execArgv,
        ],
      };
      this.#lanes.set(key, lane);
    }
    return { lane, tags };
  }

  async answer(lane: Lane, version: Version, method: HostCall, args: unknown[]): Promise<unknown> {
    const project = this.#project(lane.project);
    const methods = this.node.createMethodsRPC(project);
    if (method === "resolveSnapshotPath") return methods.resolveSnapshotPath(args[0] as string);
    if (method === "resolve")
      return this.#serving(version, () => methods.resolve(...(args as Parameters<Methods["resolve"]>)));

    const [url, importer, environment] = args as Parameters<Methods["fetch"]>;
    const cache = this.#caches.get(project.name) ?? new ModuleCache();
    this.#caches.set(project.name, cache);
    const [key, manifest] = [cacheUrl(environment, url, importer), manifestOf(version)];
    const cached = (): Fetched | undefined => cache.get(key, manifest);
    return (
      cached() ??
      this.#serving(version, async () => {
        const fetched = cached() ?? ((await methods.fetch(url, importer, environment)) as Fetched);
        cache.set(key, manifest, fetched);
        // Vite's own cache knows one text a file, so it must forget this one before another version asks.
        const modules = project.vite.environments[environment]?.moduleGraph.getModulesByFile(fetched.file ?? "");
        for (const module of modules ?? []) module.transformResult = null;
        return fetched;
      })
    );
  }

  originalPlaces(lane: Lane, version: Version, places: readonly RawPlace[]): Place[] {
    const cache = this.#caches.get(lane.project);
    return originalPlaces(version.root, places, (file) => cache?.ofFile(file, manifestOf(version)));
  }

  async close(): Promise<void> {
    await this.vitest.close();
  }

  #project(name: string): VitestNode.TestProject {
    return this.vitest.projects.find((project) => project.name === name) ?? this.vitest.getRootProject();
  }

  /** The plugin serves one version at a time, so workers take turns. */
  #serving<T>(version: Version, work: () => Promise<T>): Promise<T> {
    const done = this.#turn.then(() => {
      this.serving.version = version;
      return work();
    });
    this.#turn = done.catch(() => {});
    return done;
  }
}
