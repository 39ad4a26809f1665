import type { Alarm } from "./alarm.js";
import type { Siren } from "./site.js";

export class LoudAlarm implements Alarm {
  constructor(private readonly siren: Siren) {}

  trigger(): void {
    throw new Error("Not implemented yet");
  }

  disable(): void {
    throw new Error("Not implemented yet");
  }
}
