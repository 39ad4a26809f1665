import type { Alarm } from "./alarm.js";
import type { Siren } from "./site.js";

export class LoudAlarm implements Alarm {
  constructor(private readonly siren: Siren) {}

  trigger(): void {
    this.siren.start();
  }

  disable(): void {
    this.siren.stop();
  }
}
