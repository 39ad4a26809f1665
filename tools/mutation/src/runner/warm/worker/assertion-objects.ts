import type { LoadedVitest } from "../adapters/adapter.js";
import { receiverOf } from "../patches/receiver-of.js";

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
