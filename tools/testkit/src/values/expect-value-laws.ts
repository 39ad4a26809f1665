import { conclude } from "../vitest/conclude.js";
import { show } from "./show.js";

export interface ValueExamples<T> {
  /** Two or more values that must all equal each other. Three put transitivity to the test. */
  equal: readonly T[];
  /** Values that must equal none of those. */
  different: readonly T[];
  /** By default, the values' own `equals` method. */
  equals?: (a: T, b: T) => boolean;
  /** Gives a key for a `Map`, which must be the same exactly when the values are equal. */
  key?: (value: T) => unknown;
}

interface Example<T> {
  value: T;
  place: string;
  isOfEqual: boolean;
}

/** Checks that equality is reflexive, symmetric and transitive, tells values apart and agrees with `key`. */
export function expectValueLaws<T>(examples: ValueExamples<T>): void {
  if (!(examples.equal?.length >= 2 && examples.different?.length >= 1)) {
    throw new TypeError("expectValueLaws() needs at least two values in `equal` and one in `different`.");
  }
  if (!examples.equals && !examples.equal.every(hasEquals)) {
    throw new TypeError("expectValueLaws() needs values with an equals method, or a function in `equals`.");
  }
  const [firstBroken] = brokenLaws(examples);
  conclude(firstBroken, expectValueLaws);
}

function* brokenLaws<T>({ equal, different, equals, key }: ValueExamples<T>): Generator<string> {
  const all: Example<T>[] = [
    ...equal.map((value, index) => ({ value, place: `equal[${index}]`, isOfEqual: true })),
    ...different.map((value, index) => ({ value, place: `different[${index}]`, isOfEqual: false })),
  ];
  // A different value may be of another type altogether, such as null, which cannot be asked.
  const askable = all.filter(({ value }) => equals !== undefined || hasEquals(value));
  const same = ({ value: a }: Example<T>, { value: b }: Example<T>): boolean =>
    Boolean(equals ? equals(a, b) : hasEquals(a) && a.equals(b));
  const pairs = askable.flatMap((a) => askable.filter((b) => b !== a).map((b) => [a, b] as const));

  for (const a of askable) {
    if (!same(a, a)) yield report("Equality is not reflexive: a does not equal itself.", a);
  }
  for (const [a, b] of pairs) {
    if (same(a, b) && !same(b, a)) yield report("Equality is not symmetric: a equals b, but b does not equal a.", a, b);
  }
  for (const [a, b] of pairs.filter((pair) => same(...pair))) {
    const c = askable.find((other) => same(b, other) && !same(a, other));
    if (c) yield report("Equality is not transitive: a equals b and b equals c, but a does not equal c.", a, b, c);
  }
  for (const a of all.filter(({ isOfEqual }) => isOfEqual)) {
    for (const b of all) {
      if (b.isOfEqual && !same(a, b)) yield report("Equal values are told apart: a does not equal b.", a, b);
      if (!b.isOfEqual && same(a, b)) yield report("Different values are not told apart: a equals b.", a, b);
    }
  }
  if (!key) return;
  for (const [a, b] of pairs) {
    const keys = [key(a.value), key(b.value)];
    const shareAKey = new Set(keys).size === 1;
    if (shareAKey === same(a, b)) continue;
    const how = shareAKey
      ? `a does not equal b, but both have the key ${show(keys[0])}`
      : `a equals b, but a Map tells their keys ${show(keys[0])} and ${show(keys[1])} apart`;
    yield report(`The key does not agree with equality: ${how}.`, a, b);
  }
}

function report(law: string, ...examples: Example<unknown>[]): string {
  return [law, ...examples.map(({ place, value }, index) => `  ${"abc"[index]} = ${place}: ${show(value)}`)].join("\n");
}

function hasEquals(value: unknown): value is { equals(other: unknown): unknown } {
  return typeof (value as { equals?: unknown } | null | undefined)?.equals === "function";
}
