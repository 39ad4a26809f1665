import type { IntruderResponse } from "./intruder-response.js";

export interface Lock {
  release(): void;
}

export class Keypad {
  readonly #secret: string;
  readonly #admit: () => void;
  readonly #raiseAlarm: () => void;
  #triesLeft = 3;

  constructor(zone: string, rightCode: string, lock: Lock, response: IntruderResponse) {
    this.#secret = rightCode;
    this.#admit = () => lock.release();
    this.#raiseAlarm = () => response.intruderIn(zone);
  }

  enter(code: string): void {
    if (code === this.#secret) this.#admit();
    else if (--this.#triesLeft > 0) return;
    else this.#raiseAlarm();
    this.#triesLeft = 3;
  }
}
