import { expect, type MatcherState } from "vitest";

export type EqualityTester = Parameters<typeof expect.addEqualityTesters>[0][number];

const ours = Symbol.for("redbar.testkit.equality");
const matchersRegistry = Symbol.for("$$jest-matchers-object");

/** Vitest never removes a tester, so a testkit that is evaluated again takes the place of the one before. */
export function installEqualityTester(tester: EqualityTester): void {
  const registry = Reflect.get(globalThis, matchersRegistry) as
    { customEqualityTesters?: EqualityTester[] } | undefined;
  const testers = registry?.customEqualityTesters ?? [];
  const place = testers.findIndex((other) => ours in other);
  Object.assign(tester, { [ours]: true });
  if (place >= 0) testers[place] = tester;
  else expect.addEqualityTesters([tester]);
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
