import { AssertionFailure } from "./given/assertion-failure.js";

export function assertEqual(actual: unknown, expected: unknown): void {
  if (actual !== expected) throw new AssertionFailure({ actual, expected });
}
