import timers from "node:timers";
import { vi } from "vitest";

const { setImmediate } = timers;
const start = new Date("2030-01-01T09:00:00Z");
const mostTimers = 200;
const mostIdleTurns = 10;

const nextTurn = (): Promise<void> => new Promise((resolve) => setImmediate(resolve));
const realWork = (): number => process.getActiveResourcesInfo().filter((kind) => kind !== "Immediate").length;

/** Time in a scenario: a day passes at once, and a promise that will never settle is known as such at once. */
export class FakeTime {
  readonly #workAtStart = realWork();
  #turns = 0;

  constructor(private readonly isReal: boolean) {
    if (!isReal) vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout", "setInterval", "clearInterval", "Date"] });
  }

  reset(): void {
    if (this.isReal) return;
    vi.clearAllTimers();
    vi.setSystemTime(start);
  }

  async settle(): Promise<void> {
    this.#turns++;
    await nextTurn();
    if (!this.isReal && vi.getTimerCount() > 0) await this.wait(1);
  }

  async wait(milliseconds: number): Promise<void> {
    if (this.isReal) throw new Error("A scenario with `realTime` can't move the clock.");
    const end = Date.now() + milliseconds;
    const alarm = setTimeout(() => {}, milliseconds);
    await nextTurn();
    for (let fired = 0; Date.now() < end && fired < mostTimers; fired++) {
      this.#turns++;
      vi.advanceTimersToNextTimer();
      await nextTurn();
    }
    clearTimeout(alarm);
    vi.setSystemTime(end);
  }

  /** Whether the work ends. While it waits for nothing else, timers fall due. */
  async seesEndOf(work: Promise<void>): Promise<boolean> {
    let hasEnded = false;
    const ended = work.then(() => void (hasEnded = true));
    if (this.isReal) await ended;
    for (let idle = 0, fired = 0; !hasEnded;) {
      const turns = this.#turns;
      await Promise.race([ended, nextTurn()]);
      if (hasEnded || turns !== this.#turns) idle = 0;
      else if (++idle < mostIdleTurns || realWork() > this.#workAtStart) continue;
      else if (vi.getTimerCount() > 0 && fired++ < mostTimers) vi.advanceTimersToNextTimer();
      else return false;
    }
    return true;
  }

  restore(): void {
    vi.useRealTimers();
  }
}
