import type { Alarm } from "./alarm.js";
import type { TimeOfDay } from "./site.js";

export class DayNightAlarm implements Alarm {
  constructor(
    private readonly timeOfDay: TimeOfDay,
    private readonly byDay: Alarm,
    private readonly byNight: Alarm,
  ) {}

  trigger(): void {
    throw new Error("Not implemented yet");
  }

  disable(): void {
    throw new Error("Not implemented yet");
  }
}
