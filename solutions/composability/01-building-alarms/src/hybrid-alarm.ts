import type { Alarm } from "./alarm.js";

export class HybridAlarm implements Alarm {
  constructor(
    private readonly first: Alarm,
    private readonly second: Alarm,
  ) {}

  trigger(): void {
    this.first.trigger();
    this.second.trigger();
  }

  disable(): void {
    this.first.disable();
    this.second.disable();
  }
}
