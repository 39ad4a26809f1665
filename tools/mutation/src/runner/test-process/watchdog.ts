import { Worker } from "node:worker_threads";
import type { StatusFile } from "./status-file.js";

/** Places in the memory that the watchdog's thread shares with the one that runs specs. */
export const field = { cpuDeadline: 0, wallDeadline: 1, memoryBytes: 2 } as const;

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

  constructor({ descriptor }: StatusFile) {
    const workerData = { shared: this.#shared, descriptor };
    new Worker(new URL("./watchdog-thread.js", import.meta.url), { workerData, execArgv: [] }).unref();
  }

  limitMemory(bytes: number): void {
    this.#shared[field.memoryBytes] = bytes;
  }

  allow(untilCpuMs: number, untilWallMs: number): void {
    this.#shared[field.cpuDeadline] = untilCpuMs;
    this.#shared[field.wallDeadline] = untilWallMs;
  }
}
