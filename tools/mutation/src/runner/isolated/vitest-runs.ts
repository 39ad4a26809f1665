import { existsSync, openSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import type { TestProject } from "vitest/node";
import { type MutantSwitch, switchName } from "../../mutants/mutant.js";
import { CannotRun } from "../cannot-run.js";
import { emptyResult, type RunResult, type Version } from "../run.js";
import type { Job, RunnerSettings } from "../spec-file-runner.js";
import { StatusFile } from "../test-process/status-file.js";
import { allProjects, poolOptionsOf, projectNamed } from "../vitest/spec-files.js";
import { messageOf, type StartedVitest, startVitest } from "../vitest/start-vitest.js";
import { filesIn, type JobFile, type Measurements } from "./folder.js";
import { resultsOf } from "./results.js";

/** What a `globalSetup` has provided, by project. */
export type Provided = Record<string, object>;

export interface Start extends RunnerSettings {
  version: Version;
  /** An empty folder. */
  folder: string;
  provided: Provided | undefined;
}

/** A Vitest that serves one version, and makes a new run for each job. */
export class VitestRuns {
  private constructor(
    private readonly started: StartedVitest,
    private readonly start: Start,
  ) {}

  static async start(start: Start): Promise<VitestRuns> {
    const { installation, settings, version, folder } = start;
    const started = await startVitest(installation, settings, { pool: "forks" });
    started.versions.current = version;
    // For a `globalSetup` that imports the code under test.
    Reflect.set(globalThis, switchName, { is: () => false, reach: () => {} } satisfies MutantSwitch);
    writeFileSync(filesIn(folder).version, JSON.stringify(version));
    writeFileSync(filesIn(folder).setUp, setUpText(folder));
    for (const project of allProjects(started.vitest)) configure(project, start);
    return new VitestRuns(started, start);
  }

  async run(job: Job): Promise<RunResult> {
    const { vitest } = this.started;
    const { folder, installation, memoryBytes } = this.start;
    const files = filesIn(folder);
    writeFileSync(
      files.job,
      JSON.stringify({ job, vitestManifest: installation.manifest, memoryBytes } satisfies JobFile),
    );
    writeFileSync(files.measurements, "");
    rmSync(files.status, { force: true });

    const specification = projectNamed(vitest, job.spec.project).createSpecification(job.spec.absolutePath);
    const { unhandledErrors } = await vitest.runTestSpecifications([specification]);
    const module = specification.testModule;
    if (module && !["queued", "pending"].includes(module.state())) {
      const measured = readFileSync(files.measurements, "utf8") || "{}";
      const unhandled = vitest.config.dangerouslyIgnoreUnhandledErrors ? [] : unhandledErrors;
      // Nothing is known of timers that may yet go off, so a test that times out gets its full time.
      return { ...resultsOf(job, module, unhandled), leftWork: true, ...(JSON.parse(measured) as Measurements) };
    }
    if (!existsSync(files.status))
      throw new CannotRun(`Vitest could not run ${job.spec.path}: ${unhandledErrors.map(causesOf).join("\n")}`);
    const { cause, test } = new StatusFile(openSync(files.status, "r")).finish();
    return { ...emptyResult(), stall: { cause, test, file: job.spec.path, places: [] } };
  }

  close(): Promise<void> {
    return this.started.vitest.close();
  }
}

/** Options given to `createVitest` do not all reach a config's `projects`, so each gets them here. */
function configure(project: TestProject, { folder, provided }: Start): void {
  const { config } = project;
  const ownCache = { fsModuleCachePath: folder };
  Object.assign(config, { pool: "forks", isolate: true, includeTaskLocation: true, bail: 0 }, ownCache);
  // Vitest 3 keeps these for each pool.
  const forks = { execArgv: poolOptionsOf(config).execArgv, isolate: true, minForks: 1, maxForks: 1 };
  if ("poolOptions" in config) config.poolOptions = { forks };
  Object.assign(config.experimental ?? {}, ownCache);
  config.snapshotOptions.updateSnapshot = "new";
  // Under jsdom and its like, Vite serves only the folders on this list.
  project.vite.config.server.fs.allow.push(path.posix.dirname(filesIn(folder).setUp));
  config.setupFiles = [filesIn(folder).setUp, ...config.setupFiles];
  if (!provided) return;
  config.globalSetup = [];
  for (const [key, value] of Object.entries(provided[project.name] ?? {}))
    project.provide(key as never, value as never);
}

/** Node loads the rest, so that none of the project's plugins and mocks apply to it. */
function setUpText(folder: string): string {
  const entry = JSON.stringify(fileURLToPath(new URL("./set-up.js", import.meta.url)));
  return `await process.getBuiltinModule("module").createRequire(${entry})(${entry}).setUp(${JSON.stringify(folder)});`;
}

function causesOf(error: unknown): string {
  const { message, cause } = Object(error) as Partial<Error>;
  return [message ?? messageOf(error), ...(cause ? [causesOf(cause)] : [])].join(" ");
}
