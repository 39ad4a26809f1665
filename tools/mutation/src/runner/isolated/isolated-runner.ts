import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { setTimeout } from "node:timers/promises";
import type { Vitest } from "vitest/node";
import { CannotRun } from "../cannot-run.js";
import { Child } from "../child.js";
import type { RunResult, Version } from "../run.js";
import type { Job, RunnerSettings, SpecFileRunner } from "../spec-file-runner.js";
import { allProjects } from "../vitest/spec-files.js";
import type { Reply, Request } from "./main.js";
import type { Provided } from "./vitest-runs.js";

interface VitestProcess {
  child: Child<Request, Reply>;
  version: Version;
  folder: string;
  ended?: Promise<void>;
}

const tearDownMs = 5000;

/**
 * The slow, simple way: for each job, Vitest makes a run of its own, in a new test process. Each slot has a Vitest in a
 * process of its own, which serves one version and runs no test itself.
 */
export class IsolatedRunner implements SpecFileRunner {
  readonly #processes = new Map<number, VitestProcess>();
  #provided: Provided | undefined;

  constructor(private readonly settings: RunnerSettings) {}

  /** This Vitest has run it, and what it provides is handed on. */
  skipGlobalSetup(vitest: Vitest): void {
    this.#provided = Object.fromEntries(allProjects(vitest).map((each) => [each.name, each.getProvidedContext()]));
  }

  /** Each slot's Vitest would run the `globalSetup` for itself, and two of them might want one port. */
  needsToBeAlone(vitest: Vitest): boolean {
    return !this.#provided && allProjects(vitest).some(({ config }) => config.globalSetup.length > 0);
  }

  async run(slot: number, job: Job, version: Version, signal?: AbortSignal): Promise<RunResult> {
    const end = (): void => void this.#end(slot);
    signal?.addEventListener("abort", end);
    try {
      const known = this.#processes.get(slot);
      const { child } = known?.version === version && !known.ended ? known : await this.#start(slot, version);
      const startedAt = Date.now();
      const result = (await ask(child, { type: "job", job })).result as RunResult;
      // A pool that has lost a worker may not recover.
      if (result.stall) end();
      return { ...result, startedAt };
    } finally {
      signal?.removeEventListener("abort", end);
    }
  }

  async stop(): Promise<void> {
    await Promise.all([...this.#processes.keys()].map((slot) => this.#end(slot)));
  }

  async #start(slot: number, version: Version): Promise<VitestProcess> {
    await this.#end(slot);
    const { settings } = this;
    const folder = realpathSync.native(mkdtempSync(path.join(tmpdir(), "redbar-")));
    const child = new Child<Request, Reply>("isolated/main.js", { cwd: version.root, env: settings.env, execArgv: [] });
    const started = { child, version, folder };
    this.#processes.set(slot, started);
    await ask(child, { type: "start", ...settings, version, folder, provided: this.#provided });
    return started;
  }

  async #end(slot: number): Promise<void> {
    const known = this.#processes.get(slot);
    if (known) await (known.ended ??= close(known));
  }
}

/** Gives the `globalSetup` time to tear down. */
async function close({ child, folder }: VitestProcess): Promise<void> {
  await Promise.race([child.ask({ type: "close" }), setTimeout(tearDownMs, undefined, { ref: false })]);
  await child.end();
  rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
}

async function ask(child: VitestProcess["child"], request: Request): Promise<Reply> {
  const reply = await child.ask(request);
  if (!reply) throw new CannotRun(`Vitest could not run: ${child.lastWords}`);
  if (reply.error) throw new CannotRun(reply.error);
  return reply;
}
