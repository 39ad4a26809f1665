import type { Alarm } from "./alarm.js";
import type { TimeOfDay } from "./site.js";

export class DayNightAlarm implements Alarm {
  readonly #time: TimeOfDay;
  readonly #day: Alarm;
  readonly #night: Alarm;

  constructor(timeOfDay: TimeOfDay, byDay: Alarm, byNight: Alarm) {
    this.#time = timeOfDay;
    this.#day = byDay;
    this.#night = byNight;
  }

  trigger(): void {
    if (this.#time.isNight()) this.#night.trigger();
    if (!this.#time.isNight()) this.#day.trigger();
  }

  disable(): void {
    this.#night.disable();
    this.#day.disable();
  }
}
