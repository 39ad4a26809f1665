import { Any } from "./any/any.js";
import { show } from "./values/show.js";

/** A clock that moves only when the test moves it. */
export class SettableClock {
  #time: number;

  /** Starts at any date unless told one. */
  constructor(start: Date = Any.date()) {
    this.#time = millisecondsOf(start);
  }

  now(): Date {
    return new Date(this.#time);
  }

  set(time: Date): void {
    this.#time = millisecondsOf(time);
  }

  advance(milliseconds: number): void {
    if (!Number.isFinite(milliseconds) || milliseconds < 0) {
      throw new RangeError(
        `A clock advances by zero or more milliseconds, not by ${show(milliseconds)}. To turn it back, use set().`,
      );
    }
    this.#time += milliseconds;
  }
}

function millisecondsOf(time: Date): number {
  const milliseconds = time?.getTime?.();
  if (!Number.isFinite(milliseconds)) throw new TypeError(`A clock is set to a valid Date, not to ${show(time)}.`);
  return milliseconds;
}
