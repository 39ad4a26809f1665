import type { VitestUtils } from "vitest";
import { receiverOf } from "./receiver-of.js";

/**
 * Vitest's list of every mock ever made, which keeps each run's modules alive unless it is emptied.
 * Gain: a third of a worker's memory after 600 runs with 20 mocks each.
 * Where it can't be found, a worker is merely replaced sooner.
 */
export function registeredMocks(vi: VitestUtils): Set<unknown> {
  const probe = vi.fn();
  const found = receiverOf<Set<unknown>>(Set.prototype, "forEach", () => vi.clearAllMocks());
  return found?.has(probe) ? found : new Set();
}
