import type * as VitestNode from "vitest/node";
import { CannotRun } from "../cannot-run.js";
import { manifestOf, relativePath } from "../manifest.js";
import type { HostCall, Lane, RawPlace } from "../messages.js";
import { cacheUrl, type Fetched, ModuleCache } from "../module-cache.js";
import { originalPlaces } from "../original-places.js";
import type { Place, SpecFile, Version } from "../run.js";
import type { Placement, Server } from "../server.js";
import { importFromVitest } from "./installation.js";
import { Lanes, obstacleIn } from "./lanes.js";
import { messageOf, type Settings, startVitest } from "./start-vitest.js";

type Methods = ReturnType<typeof VitestNode.createMethodsRPC>;

/** The host's adapter to Vitest: resolves its config, and transforms modules for the workers. */
export class ModuleServer implements Server {
  readonly loadedBySetUp: Set<string> = new Set();
  readonly #caches = new Map<string, ModuleCache>();
  readonly #lanes = new Lanes();
  #turn: Promise<unknown> = Promise.resolve();

  private constructor(
    private readonly node: typeof VitestNode,
    private readonly vitest: VitestNode.Vitest,
    private readonly serving: { version?: Version },
  ) {}

  static async start(vitestManifest: string, settings: Settings): Promise<ModuleServer> {
    const node = await importFromVitest<typeof VitestNode>(vitestManifest, "vitest/node");
    const serving: { version?: Version } = {};
    return new ModuleServer(node, await startVitest(node, settings, () => serving.version), serving);
  }

  get allowsParallelFiles(): boolean {
    return [this.vitest, ...this.vitest.projects].every(({ config }) => Number(config.maxWorkers) !== 1);
  }

  async findSpecs(root: string): Promise<SpecFile[]> {
    const found = (await this.vitest.globTestSpecifications()).filter((spec) => spec.pool !== "typescript");
    const specs = found.map((spec) => ({ path: relativePath(root, spec.moduleId), project: spec.project.name }));
    for (const { path, project } of specs) {
      const obstacle = obstacleIn(this.#project(project));
      if (obstacle)
        throw new CannotRun(
          `${path} ${obstacle}, where Redbar can't switch mutants. Name a Vitest config without it in \`vitest.configFile\` of your Stryker config.`,
        );
    }
    try {
      await (this.vitest as unknown as { initializeGlobalSetup(specs: unknown): Promise<void> }).initializeGlobalSetup(
        found,
      );
    } catch (error) {
      throw new CannotRun(`The project's globalSetup failed: ${messageOf(error)}`, { cause: error });
    }
    const graphs = [this.vitest, ...this.vitest.projects].flatMap(({ vite }) => Object.values(vite.environments));
    const modules = graphs.flatMap(({ moduleGraph }) => [...moduleGraph.idToModuleMap.values()]);
    for (const module of modules) {
      if (module.file && module.transformResult) this.loadedBySetUp.add(relativePath(root, module.file));
      // A worker must get the text of its version.
      module.transformResult = null;
    }
    return specs.sort((a, b) => (a.path < b.path ? -1 : 1));
  }

  placementOf(spec: SpecFile, version: Version): Placement {
    return this.#lanes.placementOf(this.#project(spec.project ?? ""), spec, version);
  }

  async answer(lane: Lane, version: Version, method: HostCall, args: unknown[]): Promise<unknown> {
    if (method === "excuses") return this.vitest.config.onUnhandledError?.(args[0] as never) === false;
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
