import type { Limits, Stall } from "../run.js";
import type { Job } from "../spec-file-runner.js";
import type { StatusFile } from "./status-file.js";
import { cpuMs, wallMs, Watchdog } from "./watchdog.js";

/** Loading a library for the first time is no fault of the code under test. */
const libraryCpuMs = 60_000;

/** Cuts a run into steps, each a test or what lies between two, and holds each step to the limits. */
export class Steps {
  longest = { cpuMs: 0, wallMs: 0 };
  #limits: Limits = { cpuMs: Infinity };
  #exact = false;
  #unwatched = false;
  #wallLimit = Infinity;
  #startedAt = { cpu: 0, wall: 0 };
  #cpuReadAt = -Infinity;
  readonly #watchdog: Watchdog;

  constructor(private readonly status: StatusFile) {
    this.#watchdog = new Watchdog(status);
  }

  start({ limits, detailed, unwatched }: Job, memoryBytes: number): void {
    this.#watchdog.limitMemory(Math.max(memoryBytes, limits.memoryBytes ?? 0));
    this.#unwatched = unwatched ?? false;
    this.#exact = detailed ?? false;
    this.#limits = limits;
    this.status.write("step", {});
    this.#restart();
    this.next();
    this.longest = { cpuMs: 0, wallMs: 0 };
  }

  /** Vitest ends most waits itself. The wall limit is for those it can't: a test with no time-out, or an import. */
  next(test?: Stall["test"], timeoutMs = 0): void {
    const before = this.#startedAt;
    this.#wallLimit = Math.min(timeoutMs, 600_000) + (this.#limits.waitMs ?? 120_000) + this.#limits.cpuMs * 2;
    this.#restart();
    this.longest = {
      cpuMs: Math.max(this.longest.cpuMs, this.#startedAt.cpu - before.cpu),
      wallMs: Math.max(this.longest.wallMs, this.#startedAt.wall - before.wall),
    };
    // Without a write between tests, a stall there is put down to the test before.
    if (!this.#unwatched && (test || this.#exact)) this.status.write("step", { test });
  }

  /** Gives this step more time. */
  extend(byCpuMs: number): void {
    this.#watchdog.allow(cpuMs() + this.#limits.cpuMs + byCpuMs, wallMs() + this.#wallLimit + 2 * byCpuMs);
  }

  async offTheClock<T>(work: () => Promise<T>): Promise<T> {
    this.extend(libraryCpuMs);
    try {
      return await work();
    } finally {
      this.#restart();
    }
  }

  rest(): void {
    this.#watchdog.allow(Infinity, Infinity);
  }

  #restart(): void {
    // Asking the system costs as much as a small test, and so short a step can't have used anything near a limit.
    const wall = wallMs();
    const isStale = wall - this.#cpuReadAt > 5;
    if (isStale) this.#cpuReadAt = wall;
    this.#startedAt = { cpu: isStale ? cpuMs() : this.#startedAt.cpu, wall };
    this.#watchdog.allow(this.#startedAt.cpu + this.#limits.cpuMs, this.#startedAt.wall + this.#wallLimit);
  }
}
