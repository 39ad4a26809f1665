import { expect, type MatcherState } from "vitest";

export type EqualityTester = Parameters<typeof expect.addEqualityTesters>[0][number];

const ours = Symbol.for("redbar.testkit.equality");

let context: MatcherState | undefined;

/** Vitest hands its equality, and its live list of testers, to matchers only. */
function matcherContext(): MatcherState {
  return (context ??= (expect.anything() as { getMatcherContext(): MatcherState }).getMatcherContext());
}

/** Vitest never removes a tester, so a testkit that is evaluated again takes the place of the one before. */
export function installEqualityTester(tester: EqualityTester): void {
  const { customTesters } = matcherContext();
  const place = customTesters.findIndex((other) => ours in other);
  Object.assign(tester, { [ours]: true });
  if (place >= 0) customTesters[place] = tester;
  else expect.addEqualityTesters([tester]);
}

/** The equality of `toEqual` and `toHaveBeenCalledWith`, as a question. */
export function areEqual(actual: unknown, expected: unknown): boolean {
  const { equals, customTesters, utils } = matcherContext();
  return equals(actual, expected, [...customTesters, utils.iterableEquality]);
}

export function areSameArguments(actual: readonly unknown[], expected: readonly unknown[]): boolean {
  return actual.length === expected.length && actual.every((argument, index) => areEqual(argument, expected[index]));
}
