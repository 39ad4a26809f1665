import type { Alarm } from "./alarm.js";
import type { Phone } from "./site.js";

export class SilentAlarm implements Alarm {
  constructor(
    private readonly phone: Phone,
    private readonly number: string,
  ) {}

  trigger(): void {
    throw new Error("Not implemented yet");
  }

  disable(): void {
    throw new Error("Not implemented yet");
  }
}
