import type { Alarm } from "./alarm.js";
import type { TimeOfDay } from "./site.js";

export class DayNightAlarm implements Alarm {
  constructor(
    private readonly timeOfDay: TimeOfDay,
    private readonly byDay: Alarm,
    private readonly byNight: Alarm,
  ) {}

  trigger(): void {
    const alarm = this.timeOfDay.isNight() ? this.byNight : this.byDay;
    alarm.trigger();
  }

  disable(): void {
    this.byDay.disable();
    this.byNight.disable();
  }
}
