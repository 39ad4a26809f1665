import type { WorkerConfig } from "./messages.js";
import { WorkerProcess, type WorkerSettings } from "./worker-process.js";

const capacity = 3;
// What Vitest passes its workers when the config says nothing, so that a worker can start before the config is read.
const usualArguments = ["--conditions=node", "--conditions=development"];

/** The workers of one slot: one for each of the configs that it last ran. */
export class WorkerCache {
  readonly #workers = new Map<string, WorkerProcess>();
  readonly #temporary = new Map<string, WorkerProcess>();
  #spare: WorkerProcess | undefined;

  constructor(
    private readonly settings: WorkerSettings,
    private readonly slot: number,
  ) {}

  /** Starts a worker ahead of need, since it takes a while to load Vitest. */
  startAhead(): void {
    this.#spare ??= new WorkerProcess(this.settings, this.slot, usualArguments);
  }

  warmWorker(config: WorkerConfig): WorkerProcess {
    const worker = this.#workerIn(this.#workers, config);
    for (const [key, oldest] of [...this.#workers].slice(0, -capacity)) {
      void oldest.stop();
      this.#workers.delete(key);
    }
    return worker;
  }

  /** One that has run nothing from before the last `endTemporary`. The warm ones stay. */
  temporaryWorker(config: WorkerConfig): WorkerProcess {
    return this.#workerIn(this.#temporary, config);
  }

  async endTemporary(): Promise<void> {
    const workers = [...this.#temporary.values()];
    this.#temporary.clear();
    await Promise.all(workers.map((worker) => worker.stop()));
  }

  async clear(): Promise<void> {
    const workers = [this.#spare, ...this.#workers.values()];
    this.#spare = undefined;
    this.#workers.clear();
    await Promise.all([this.endTemporary(), ...workers.map((worker) => worker?.stop())]);
  }

  /** Keeps the map in order of use. */
  #workerIn(workers: Map<string, WorkerProcess>, config: WorkerConfig): WorkerProcess {
    const known = workers.get(config.key);
    const worker = known?.isAlive ? known : this.#newWorker(config);
    workers.delete(config.key);
    workers.set(config.key, worker);
    return worker;
  }

  #newWorker({ execArgv }: WorkerConfig): WorkerProcess {
    const spare = this.#spare;
    this.#spare = undefined;
    if (spare?.isAlive && execArgv.join() === usualArguments.join()) return spare;
    void spare?.stop();
    return new WorkerProcess(this.settings, this.slot, execArgv);
  }
}
