import type { Alarm } from "./alarm.js";

/** Fills a place that needs an alarm, so that nobody has to check for a missing one. */
export class NoAlarm implements Alarm {
  trigger(): void {}

  disable(): void {}
}
