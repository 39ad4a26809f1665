import type { Alarm } from "./alarm.js";

export class HybridAlarm implements Alarm {
  readonly #parts: Alarm[];

  constructor(first: Alarm, second: Alarm) {
    this.#parts = [first, second];
  }

  trigger(): void {
    for (const part of this.#parts) part.trigger();
  }

  disable(): void {
    for (const part of this.#parts.toReversed()) part.disable();
  }
}
