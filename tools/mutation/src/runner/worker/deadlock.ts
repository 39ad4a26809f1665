import timers from "node:timers";
import type { Leftovers } from "./leftovers.js";

const { setImmediate } = timers;
const { channel } = process;

/**
 * Notices when a run waits and nothing is under way, which is when Node would end a plain script. The line to the host
 * is all that keeps a worker alive then, so it holds the process only between runs and while an answer is due.
 */
export class Deadlock {
  /** Whether it has happened in this run. */
  wasMet = false;
  #holds = 1;
  #endsTheWait = false;

  constructor(leftovers: Leftovers) {
    process.on("beforeExit", () => {
      this.wasMet = true;
      if (!this.#endsTheWait || !leftovers.timeOutNow()) return void channel?.ref();
      // Node looks for more work once this returns, and the next test may wait in vain too.
      setImmediate(() => {});
    });
  }

  async watching<T>(endsTheWait: boolean, run: () => Promise<T>): Promise<T> {
    this.wasMet = false;
    this.#endsTheWait = endsTheWait;
    this.#hold(-1);
    try {
      return await run();
    } finally {
      this.#hold(1);
    }
  }

  async askingTheHost<T>(ask: () => Promise<T>): Promise<T> {
    this.#hold(1);
    try {
      return await ask();
    } finally {
      this.#hold(-1);
    }
  }

  #hold(change: number): void {
    this.#holds += change;
    if (this.#holds > 0) channel?.ref();
    else channel?.unref();
  }
}
