import type { LoadedVitest } from "./boot.js";

/**
 * Each `expect()` counts itself by defining every property of its state again, from descriptors of that same state.
 * That changes nothing, and takes an eighth of a property test's time. Given no descriptors, it defines only the count.
 */
export function quickenExpect({ vitest }: LoadedVitest): void {
  const state = vitest.expect.getState();
  Object.getOwnPropertyDescriptors = new Proxy(Object.getOwnPropertyDescriptors, {
    apply: (describe, _, [object]: unknown[]) => (object === state ? {} : describe(object)),
  });
}
