import type { Job, Lane } from "./messages.js";
import type { RunResult, Version } from "./run.js";
import type { Server } from "./server.js";
import { WorkerProcess, type WorkerSettings } from "./worker-process.js";

const warmLanes = 3;
// What Vitest passes its workers when the config says nothing, so that a worker can start before the config is read.
const usualArguments = ["--conditions=node", "--conditions=development"];

/** One core's worth of work: it runs a job at a time, and keeps a warm worker for the lanes that it last served. */
export class Seat {
  readonly #workers = new Map<string, WorkerProcess>();
  #spare: WorkerProcess | undefined;

  constructor(
    private readonly poolId: number,
    private readonly settings: WorkerSettings,
  ) {}

  /** Starts a worker ahead of need, since it takes a while to load Vitest. */
  warmUp(): void {
    this.#spare ??= new WorkerProcess(this.settings, usualArguments);
  }

  async run(server: Server, lane: Lane, version: Version, job: Job, isolated = false): Promise<RunResult> {
    const key = isolated ? "isolated" : lane.key;
    const worker = this.#workerFor(key, lane);
    try {
      return await worker.run(server, lane, this.poolId, version, job);
    } finally {
      if (isolated || !worker.usable) this.#dismiss(key);
    }
  }

  /** Ends its workers. A later run starts new ones. */
  async clear(): Promise<void> {
    const workers = [this.#spare, ...this.#workers.values()];
    this.#spare = undefined;
    this.#workers.clear();
    await Promise.all(workers.map((worker) => worker?.stop()));
  }

  #workerFor(key: string, lane: Lane): WorkerProcess {
    if (this.#workers.get(key)?.usable === false) this.#dismiss(key);
    const worker = this.#workers.get(key) ?? this.#newWorker(lane);
    this.#workers.delete(key);
    this.#workers.set(key, worker);
    const [coldest = ""] = this.#workers.keys();
    if (this.#workers.size > warmLanes) this.#dismiss(coldest);
    return worker;
  }

  #newWorker(lane: Lane): WorkerProcess {
    const spare = this.#spare;
    this.#spare = undefined;
    if (spare?.usable && lane.execArgv.join() === usualArguments.join()) return spare;
    void spare?.stop();
    return new WorkerProcess(this.settings, lane.execArgv);
  }

  #dismiss(key: string): void {
    void this.#workers.get(key)?.stop();
    this.#workers.delete(key);
  }
}
