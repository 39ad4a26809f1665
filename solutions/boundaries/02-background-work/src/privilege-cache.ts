import type { Directory } from "./directory.js";
import type { FailureLog } from "./failure-log.js";
import type { Schedule, Timer } from "./timer.js";

const REFRESH_PERIOD_MS = 10_000;

export class PrivilegeCache {
  private privileges = new Set<string>();
  private isLoading = false;
  private schedule?: Schedule;

  constructor(
    private readonly directory: Directory,
    private readonly timer: Timer,
    private readonly log: FailureLog,
  ) {}

  start(): Promise<void> {
    this.schedule = this.timer.every(REFRESH_PERIOD_MS, () => this.refresh());
    return this.refresh();
  }

  stop(): void {
    this.schedule?.cancel();
  }

  allows(privilege: string): boolean {
    return this.privileges.has(privilege);
  }

  private async refresh(): Promise<void> {
    // Two loads could end in either order, and the older answer would win.
    if (this.isLoading) return;

    this.isLoading = true;
    try {
      this.privileges = new Set(await this.directory.load());
    } catch (error) {
      this.log.failed(error);
    } finally {
      this.isLoading = false;
    }
  }
}
