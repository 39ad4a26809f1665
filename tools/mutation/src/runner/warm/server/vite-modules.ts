import { CannotRun } from "../../cannot-run.js";
import { relativePath } from "../../paths.js";
import type { SpecFile, Version } from "../../run.js";
import type { Job } from "../../spec-file-runner.js";
import { allProjects, projectNamed } from "../../vitest/spec-files.js";
import { messageOf, type StartedVitest } from "../../vitest/start-vitest.js";
import type { HostAdapter } from "../adapters/adapter.js";
import type { HostCall } from "../messages.js";
import { checkInternals } from "../start-check.js";
import { type Placement, placementIn } from "./worker-configs.js";

/** Serves the workers from Vitest's own config and Vite's own transforms. */
export class ViteModules {
  readonly #placements = new Map<string, Promise<Placement>>();

  constructor(
    private readonly started: StartedVitest,
    private readonly adapter: HostAdapter,
  ) {}

  /** Returns the files that it loaded. Closing Vitest tears it down. */
  async runGlobalSetup(root: string, specs: readonly SpecFile[]): Promise<string[]> {
    const { vitest, versions } = this.started;
    const { initializeGlobalSetup } = vitest as unknown as { initializeGlobalSetup(specs: object[]): Promise<void> };
    checkInternals({ initializeGlobalSetup });
    versions.seen.clear();
    try {
      const projects = specs.map(({ project }) => ({ project: projectNamed(vitest, project) }));
      await initializeGlobalSetup.call(vitest, projects);
    } catch (error) {
      throw new CannotRun(`The project's globalSetup failed: ${messageOf(error)}`, { cause: error });
    }
    // A worker must get the text of its version.
    for (const project of allProjects(vitest)) for (const file of versions.seen) this.adapter.forget(project, file);
    return [...versions.seen].map((file) => relativePath(root, file));
  }

  placementOf(spec: Job["spec"], version: Version): Promise<Placement> {
    const file = version.packagesFrom ? undefined : spec.absolutePath;
    const key = `${spec.project} ${file}`;
    const placement = this.#placements.get(key) ?? placementIn(projectNamed(this.started.vitest, spec.project), file);
    this.#placements.set(key, placement);
    return placement;
  }

  async answer(projectName: string, version: Version, method: HostCall, args: unknown[]): Promise<unknown> {
    const { vitest, node, versions } = this.started;
    versions.current = version;
    if (method === "excuses") return vitest.config.onUnhandledError?.(args[0] as never) === false;
    const project = projectNamed(vitest, projectName);
    const [url, importer, environment] = args as [string, string | undefined, string];
    if (method === "resolveSnapshotPath") return node.createMethodsRPC(project).resolveSnapshotPath(url);
    if (method === "resolve") return this.adapter.resolve(project, url, importer, environment);
    const fetched = await this.adapter.fetch(project, url, importer, environment);
    // Vite's own cache knows one text a file, so it must forget this one before another version asks.
    if (fetched.file) this.adapter.forget(project, fetched.file);
    return fetched;
  }
}
