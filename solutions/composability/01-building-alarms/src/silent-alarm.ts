import type { Alarm } from "./alarm.js";
import type { Phone } from "./site.js";

export class SilentAlarm implements Alarm {
  constructor(
    private readonly phone: Phone,
    private readonly number: string,
  ) {}

  trigger(): void {
    this.phone.call(this.number);
  }

  disable(): void {
    // A call can't be taken back.
  }
}
