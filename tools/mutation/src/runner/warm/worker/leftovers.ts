import { Server, Socket } from "node:net";
import timers from "node:timers";

const { setImmediate, setTimeout, clearTimeout } = timers;
const activeResources = process.getActiveResourcesInfo.bind(process);
const activeHandles = (process as unknown as { _getActiveHandles(): unknown[] })._getActiveHandles.bind(process);

type Timer = NodeJS.Timeout & { _destroyed?: boolean };

export function nextTurn(): Promise<void> {
  return new Promise((resolve) => setImmediate(resolve));
}

const allTimers = new Set<Timer>();

/** Must come before Vitest loads: its runner keeps `setTimeout`, and leaves a timer behind after each file. */
export function trackTimers(): void {
  observe("setTimeout", (timer) => allTimers.add(timer));
  observe("setInterval", (timer) => allTimers.add(timer));
}

/** Timers, servers and sockets that a run leaves behind, which would otherwise go off in the next one. */
export class Leftovers {
  readonly #ownHandles = new Set(activeHandles());
  readonly #ownResources = lastingResources();
  readonly #timersOfSpecs = new Set<Timer>();
  #immediates = 0;

  /** Must come after Vitest has started, so that its timers are not taken for a spec's. */
  constructor() {
    observe("setTimeout", (timer) => this.#timersOfSpecs.add(timer));
    observe("setInterval", (timer) => this.#timersOfSpecs.add(timer));
    observe("setImmediate", () => this.#immediates++);
  }

  /** `busy`: something was still at work. `swept`: it has stopped, so that the process can be used again. */
  async sweep(): Promise<{ busy: boolean; swept: boolean }> {
    let busy = [...this.#timersOfSpecs].some((timer) => !timer._destroyed);
    for (let turn = 0; turn < 20; turn++) {
      // A timer that does not hold the process open is a library's housekeeping, which it expects to go on.
      for (const timer of allTimers) if (timer.hasRef?.()) clearTimeout(timer);
      allTimers.clear();
      this.#timersOfSpecs.clear();
      if (this.#immediates === 0 && lastingResources() <= this.#ownResources) return { busy, swept: true };
      busy = true;
      this.#immediates = 0;
      for (const handle of activeHandles()) {
        if (this.#ownHandles.has(handle)) continue;
        if (handle instanceof Server) handle.close();
        if (handle instanceof Socket) handle.destroy();
      }
      await (turn < 5 ? nextTurn() : new Promise((resolve) => setTimeout(resolve, 2)));
    }
    return { busy, swept: false };
  }
}

function observe(name: "setTimeout" | "setInterval" | "setImmediate", onStart: (timer: Timer) => void): void {
  globalThis[name] = new Proxy(globalThis[name], {
    apply: (start, self, args) => {
      const timer = Reflect.apply(start, self, args) as Timer;
      onStart(timer);
      return timer;
    },
  }) as never;
}

function lastingResources(): number {
  return activeResources().filter((kind) => !["Immediate", "MessagePort", "CloseReq"].includes(kind)).length;
}
