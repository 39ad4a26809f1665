import { Worker } from "node:worker_threads";

/** Slots of the memory that the watchdog's thread shares with the one that runs specs. */
export const slot = { cpuDeadline: 0, wallDeadline: 1, memoryBytes: 2 } as const;

const cpuUsage = process.cpuUsage.bind(process);
const uptime = process.uptime.bind(process);

export function cpuMs(): number {
  const { user, system } = cpuUsage();
  return (user + system) / 1000;
}

export function wallMs(): number {
  return uptime() * 1000;
}

/** Ends this process from another thread when a step overruns, memory runs out or the host is gone. */
export class Watchdog {
  readonly #shared = new Float64Array(new SharedArrayBuffer(3 * Float64Array.BYTES_PER_ELEMENT)).fill(Infinity);

  constructor() {
    new Worker(new URL("./watchdog-thread.js", import.meta.url), { workerData: this.#shared, execArgv: [] }).unref();
  }

  limitMemory(bytes: number): void {
    this.#shared[slot.memoryBytes] = bytes;
  }

  allow(untilCpuMs: number, untilWallMs: number): void {
    this.#shared[slot.cpuDeadline] = untilCpuMs;
    this.#shared[slot.wallDeadline] = untilWallMs;
  }
}
