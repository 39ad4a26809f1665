import type { Alarm } from "./alarm.js";

export class NoAlarm implements Alarm {
  trigger(): void {
    throw new Error("Not implemented yet");
  }

  disable(): void {
    throw new Error("Not implemented yet");
  }
}
