import type { IntruderResponse } from "./intruder-response.js";

export interface Lock {
  release(): void;
}

const TRIES = 3;

export class Keypad {
  private wrongInARow = 0;

  constructor(
    private readonly zone: string,
    private readonly rightCode: string,
    private readonly lock: Lock,
    private readonly response: IntruderResponse,
  ) {}

  enter(code: string): void {
    if (code === this.rightCode) {
      this.wrongInARow = 0;
      this.lock.release();
      return;
    }
    this.wrongInARow += 1;
    if (this.wrongInARow === TRIES) {
      this.wrongInARow = 0;
      this.response.intruderIn(this.zone);
    }
  }
}
