import type { Job, Lane } from "./messages.js";
import type { RunResult, Version } from "./run.js";
import type { ModuleServer } from "./vitest/module-server.js";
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
  ) {
    this.#spare = new WorkerProcess(settings, usualArguments);
  }

  async run(server: ModuleServer, lane: Lane, version: Version, job: Job, isolated = false): Promise<RunResult> {
    const worker = this.#workerFor(lane, isolated);
    const result = await worker.run(server, lane, this.poolId, version, job);
    if (isolated || !worker.usable) this.#dismiss(lane.key);
    return result;
  }

  async close(): Promise<void> {
    await Promise.all([this.#spare, ...this.#workers.values()].map((worker) => worker?.stop()));
  }

  #workerFor(lane: Lane, isolated: boolean): WorkerProcess {
    if (isolated || this.#workers.get(lane.key)?.usable === false) this.#dismiss(lane.key);
    const worker = this.#workers.get(lane.key) ?? this.#newWorker(lane);
    this.#workers.delete(lane.key);
    this.#workers.set(lane.key, worker);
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
