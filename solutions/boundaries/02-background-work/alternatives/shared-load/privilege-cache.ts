import type { Directory } from "./directory.js";
import type { FailureLog } from "./failure-log.js";
import type { Schedule, Timer } from "./timer.js";

export class PrivilegeCache {
  #granted: readonly string[] = [];
  #underWay: Promise<void> | undefined;
  readonly #schedules: Schedule[] = [];

  constructor(
    private readonly source: Directory,
    private readonly ticks: Timer,
    private readonly failures: FailureLog,
  ) {}

  async start(): Promise<void> {
    const first = this.#reload();
    this.#schedules.push(this.ticks.every(10 * 1000, () => this.#reload()));
    await first;
  }

  stop(): void {
    this.#schedules.pop()?.cancel();
    this.#granted = [];
  }

  allows(privilege: string): boolean {
    return this.#granted.includes(privilege);
  }

  #reload(): Promise<void> {
    this.#underWay ??= this.#load().finally(() => (this.#underWay = undefined));
    return this.#underWay;
  }

  async #load(): Promise<void> {
    try {
      this.#granted = [...((await this.source.load()) ?? [])];
    } catch (error) {
      this.failures.failed(error);
    }
  }
}
