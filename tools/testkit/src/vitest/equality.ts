import { expect, type MatcherState } from "vitest";

export type EqualityTester = Parameters<typeof expect.addEqualityTesters>[0][number];

const installed = Symbol.for("redbar.testkit.equality");

/** Vitest cannot remove a tester, so a testkit that is evaluated again takes over the slot of the one before. */
export function installEqualityTester(tester: EqualityTester): void {
  const slot = expect as unknown as { [installed]?: EqualityTester };
  const isFirst = slot[installed] === undefined;
  slot[installed] = tester;
  if (!isFirst) return;
  expect.addEqualityTesters([
    function (a, b, testers) {
      return slot[installed]?.call(this, a, b, testers);
    },
  ]);
}

let context: MatcherState | undefined;

/** The equality of `toEqual` and `toHaveBeenCalledWith`, as a question. Vitest hands it to matchers only. */
export function areEqual(actual: unknown, expected: unknown): boolean {
  context ??= (expect.anything() as { getMatcherContext(): MatcherState }).getMatcherContext();
  return context.equals(actual, expected, [...context.customTesters, context.utils.iterableEquality]);
}

export function areSameArguments(actual: readonly unknown[], expected: readonly unknown[]): boolean {
  return actual.length === expected.length && actual.every((argument, index) => areEqual(argument, expected[index]));
}
