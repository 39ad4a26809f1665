// What Vitest and Chai remember for the life of a worker. Some of it is not exported, so it is caught in use.
import type { LoadedVitest } from "./boot.js";

/** The objects on which `expect.extend`, a Chai plugin or a plain assignment leaves its mark. */
export function assertionObjects({ vitest }: LoadedVitest): object[] {
  const { chai, expect, vi, it, test, describe } = vitest;
  const global = (name: string): object => Reflect.get(globalThis, Symbol.for(name)) as object;
  const jest = global("$$jest-matchers-object") as { matchers: object; customEqualityTesters: object };
  // Chai applies a plugin once. When its marks are wiped, it must forget that too.
  const usedPlugins = receiverOf(Array.prototype, "indexOf", () => chai.use(() => {})) ?? [];
  const asymmetric = [expect.anything(), expect.any(Object), expect.objectContaining({}), expect.arrayContaining([])];
  return [
    ...[expect, expect.not, vi, it, test, describe, jest.matchers, jest.customEqualityTesters],
    ...[chai.Assertion, chai.Assertion.prototype, chai.expect, chai.assert, chai.config, chai.util, usedPlugins],
    ...asymmetric.map((matcher) => Object.getPrototypeOf(matcher) as object),
    global("asymmetric-matchers-object"),
  ];
}

/** Every mock ever made, with its calls. */
export function registeredMocks({ vitest }: LoadedVitest): Set<unknown> {
  return receiverOf(Set.prototype, "forEach", () => vitest.vi.clearAllMocks()) ?? new Set();
}

/** The first object on which `action` calls this method. */
function receiverOf<T extends object>(prototype: T, method: keyof T, action: () => void): T | undefined {
  const original = prototype[method] as (...args: unknown[]) => unknown;
  const receivers: T[] = [];
  prototype[method] = function (this: T, ...args: unknown[]) {
    receivers.push(this);
    return original.apply(this, args);
  } as never;
  try {
    action();
  } finally {
    prototype[method] = original as never;
  }
  return receivers[0];
}
