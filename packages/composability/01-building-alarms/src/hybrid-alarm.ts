import type { Alarm } from "./alarm.js";

export class HybridAlarm implements Alarm {
  constructor(
    private readonly first: Alarm,
    private readonly second: Alarm,
  ) {}

  trigger(): void {
    throw new Error("Not implemented yet");
  }

  disable(): void {
    throw new Error("Not implemented yet");
  }
}
