import type { Message } from "../mocks/mocked-method.js";
import { areSameArguments } from "../vitest/equality.js";
import type { Step } from "./script.js";

export function matches(actual: Message, expected: Message): boolean {
  return actual.method === expected.method && areSameArguments(actual.args, expected.args);
}

export function follows(actual: readonly Message[], steps: readonly Step[]): boolean {
  if (actual.length !== steps.flat().length) return false;
  let start = 0;
  return steps.every((step) => pairUp(actual.slice(start, (start += step.length)), step).size === step.length);
}

/**
 * Gives as many expected messages as possible an actual one of their own, by position in `actual`. First come, first
 * served would not do: `expect.anything()` could take the only call that fits a stricter expectation.
 */
export function pairUp(actual: readonly Message[], expected: readonly Message[]): Map<number, Message> {
  const pairs = new Map<number, Message>();
  const place = (message: Message, tried: Set<number>): boolean => {
    const free = actual.findIndex((call, index) => !pairs.has(index) && matches(call, message));
    const found =
      free >= 0
        ? free
        : actual.findIndex((call, index) => {
            const rival = pairs.get(index);
            return rival && !tried.has(index) && matches(call, message) && place(rival, tried.add(index));
          });
    if (found >= 0) pairs.set(found, message);
    return found >= 0;
  };
  for (const message of expected) place(message, new Set());
  return pairs;
}
