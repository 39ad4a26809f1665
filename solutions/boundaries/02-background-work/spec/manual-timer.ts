import { Any } from "@redbar/testkit";
import type { Schedule, Task, Timer } from "../src/index.js";

/** A timer whose period is over when the test says so. */
export class ManualTimer implements Timer {
  readonly periods: number[] = [];
  private readonly tasks: Task[] = [];

  constructor(private readonly schedule = Any.role<Schedule>("schedule")) {}

  every(periodMs: number, task: Task): Schedule {
    this.periods.push(periodMs);
    this.tasks.push(task);
    return this.schedule;
  }

  async tick(): Promise<void> {
    await Promise.all(this.tasks.map((task) => task()));
  }
}
