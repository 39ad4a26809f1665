import { Server, Socket } from "node:net";
import timers from "node:timers";

const { setImmediate, clearTimeout } = timers;
const activeResources = process.getActiveResourcesInfo.bind(process);
const activeHandles = (process as unknown as { _getActiveHandles(): unknown[] })._getActiveHandles.bind(process);

export function nextTurn(): Promise<void> {
  return new Promise((resolve) => setImmediate(resolve));
}

const started = new Set<NodeJS.Timeout>();

/** Must come before Vitest loads: its runner keeps `setTimeout`, and leaves a timer behind after each file. */
export function trackTimers(): void {
  for (const name of ["setTimeout", "setInterval"] as const) {
    globalThis[name] = new Proxy(globalThis[name], {
      apply: (start, self, args) => {
        const timer = Reflect.apply(start, self, args) as NodeJS.Timeout;
        started.add(timer);
        return timer;
      },
    }) as never;
  }
}

/** Timers, servers and sockets that a run leaves behind, which would otherwise go off in the next one. */
export class Leftovers {
  readonly #ownHandles = new Set(activeHandles());
  readonly #ownResources = lastingResources();

  /** False when something is still at work, so that only a new process is safe. */
  async sweep(): Promise<boolean> {
    for (let turn = 0; turn < 20; turn++) {
      // A timer that does not hold the process open is a library's housekeeping, which it expects to go on.
      for (const timer of started) if (timer.hasRef?.()) clearTimeout(timer);
      started.clear();
      if (lastingResources() <= this.#ownResources) return true;
      for (const handle of activeHandles()) {
        if (this.#ownHandles.has(handle)) continue;
        if (handle instanceof Server) handle.close();
        if (handle instanceof Socket) handle.destroy();
      }
      await (turn < 5 ? nextTurn() : new Promise((resolve) => timers.setTimeout(resolve, 2)));
    }
    return false;
  }
}

function lastingResources(): number {
  return activeResources().filter((kind) => !["Immediate", "MessagePort", "CloseReq"].includes(kind)).length;
}
