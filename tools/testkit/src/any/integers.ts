import { show } from "../values/show.js";
import type { Source } from "./source.js";

/** Both ends included. */
export interface Range {
  min?: number;
  max?: number;
}

// Clear of the small numbers that code has as literals, and a product of three is still exact.
const usual = { min: 100, max: 9999 };

export function drawInteger(source: Source, range: Range = {}): number {
  const { min, max } = endsOf(range);
  if (min === max) return source.take(min);
  const next = (value: number): number => (value === max ? min : value + 1);
  const roll = source.dice.between(min, max);
  const start = roll === 0 ? next(roll) : roll;
  let value = start;
  do {
    if (value !== 0 && !source.isTaken(value)) return source.take(value);
    value = next(value);
  } while (value !== start);
  return start;
}

function endsOf(range: Range): Required<Range> {
  if (typeof range !== "object" || range === null) {
    throw new TypeError(`Any.integer() takes a range such as { min: 1, max: 6 }, not ${show(range)}.`);
  }
  const max = range.max ?? Math.min(Math.max(range.min ?? 0, 0) + usual.max, Number.MAX_SAFE_INTEGER);
  const min = range.min ?? (range.max === undefined ? usual.min : lowestUnder(max));
  if (!Number.isSafeInteger(min) || !Number.isSafeInteger(max) || min > max) {
    throw new RangeError(`Any.integer() needs safe integers with min no more than max, not ${show(range)}.`);
  }
  return { min, max };
}

function lowestUnder(max: number): number {
  return max > 0 ? Math.min(2, max) : Math.max(max - usual.max, Number.MIN_SAFE_INTEGER);
}
