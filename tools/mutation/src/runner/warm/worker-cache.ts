import type { WorkerConfig } from "./messages.js";
import { WorkerProcess, type WorkerSettings } from "./worker-process.js";

const capacity = 3;
// What Vitest passes its workers when the config says nothing, so that a worker can start before the config is read.
const usualArguments = ["--conditions=node", "--conditions=development"];

/** The workers of one slot: one for each of the configs that it last ran. */
export class WorkerCache {
  readonly #workers = new Map<string, WorkerProcess>();
  #spare: WorkerProcess | undefined;

  constructor(
    private readonly settings: WorkerSettings,
    private readonly slot: number,
  ) {}

  /** Starts a worker ahead of need, since it takes a while to load Vitest. */
  startAhead(): void {
    this.#spare ??= new WorkerProcess(this.settings, this.slot, usualArguments);
  }

  workerFor(key: string, config: WorkerConfig): WorkerProcess {
    const known = this.#workers.get(key);
    const worker = known?.isAlive ? known : this.#newWorker(config);
    this.#workers.delete(key);
    this.#workers.set(key, worker);
    for (const [oldKey, oldest] of [...this.#workers].slice(0, -capacity)) {
      void oldest.stop();
      this.#workers.delete(oldKey);
    }
    return worker;
  }

  async clear(): Promise<void> {
    const workers = [this.#spare, ...this.#workers.values()];
    this.#spare = undefined;
    this.#workers.clear();
    await Promise.all(workers.map((worker) => worker?.stop()));
  }

  #newWorker({ execArgv }: WorkerConfig): WorkerProcess {
    const spare = this.#spare;
    this.#spare = undefined;
    if (spare?.isAlive && execArgv.join() === usualArguments.join()) return spare;
    void spare?.stop();
    return new WorkerProcess(this.settings, this.slot, execArgv);
  }
}
