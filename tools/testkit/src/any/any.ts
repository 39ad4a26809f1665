import { types } from "node:util";
import { createStandIn } from "../mocks/stand-in.js";
import { show } from "../values/show.js";
import { areEqual } from "../vitest/equality.js";
import { currentSource } from "./current-source.js";
import { drawInteger, type Range } from "./integers.js";
import { drawString } from "./strings.js";

/** Ten letters and digits in mixed case, starting with a letter. */
function string(): string {
  return drawString(currentSource());
}

/** From 100 to 9999, or within `range`, ends included. Never zero, unless the range holds nothing else. */
function integer(range?: Range): number {
  return drawInteger(currentSource(), range);
}

/** A positive number with a fraction. The fraction is in sixteenths, so sums and differences are exact. */
function number(): number {
  return integer() + currentSource().dice.between(1, 15) / 16;
}

function boolean(): boolean {
  return currentSource().dice.pick([true, false]);
}

/** Bytes of which none is zero. */
function bytes(length = 8): Uint8Array<ArrayBuffer> {
  requireLength("bytes", length);
  return currentSource().fresh(
    (dice) => Uint8Array.from({ length }, () => dice.between(1, 255)),
    (drawn) => `bytes ${drawn.join()}`,
  );
}

/** A moment in the years 2001 to 2036. */
function date(): Date {
  return new Date(currentSource().fresh((dice) => dice.between(Date.UTC(2001, 0, 2), Date.UTC(2036, 11, 30))));
}

function error(): Error {
  const made = new Error(string());
  Error.captureStackTrace(made, error);
  return made;
}

function arrayOf<T>(make: () => T, length = 3): T[] {
  requireLength("arrayOf", length);
  if (typeof make !== "function") {
    throw new TypeError(`Any.arrayOf() takes a function such as Any.string, not ${show(make)}.`);
  }
  return Array.from({ length }, () => make());
}

/** One of `values`, and another one the next time, for as long as there are others. */
function of<const T extends readonly unknown[]>(...values: T): T[number] {
  if (values.length === 0) throw new RangeError("Any.of() needs at least one value to choose from.");
  const source = currentSource();
  const unused = values.filter((value) => !source.isTaken(value));
  return source.take(source.dice.pick(unused.length > 0 ? unused : values));
}

/** A value of the same type that is not equal to `value`. */
function otherThan(value: string): string;
function otherThan(value: number): number;
function otherThan(value: boolean): boolean;
function otherThan(value: Date): Date;
function otherThan(value: Uint8Array): Uint8Array<ArrayBuffer>;
/** One of `among` that is not equal to `value`. */
function otherThan<const T>(value: T, among: readonly T[]): T;
function otherThan(value: unknown, among?: readonly unknown[]): unknown {
  if (among !== undefined) {
    if (!Array.isArray(among)) throw new TypeError(`Any.otherThan() chooses from an array, not from ${show(among)}.`);
    const others = among.filter((other) => other !== value && !areEqual(other, value));
    if (others.length === 0) throw new RangeError(`Any.otherThan() found only ${show(value)} in ${show(among)}.`);
    return of(...others);
  }
  if (typeof value === "boolean") return !value;
  if (typeof value === "string") return until(string, (other) => !overlap(other, value));
  if (typeof value === "number") {
    return until(Number.isInteger(value) ? integer : number, (other) => other !== value);
  }
  if (types.isUint8Array(value)) return until(bytes, (other) => other.join() !== value.join());
  if (types.isDate(value)) return until(date, (other) => other.getTime() !== value.getTime());
  throw new TypeError(`Any.otherThan() cannot invent a value like ${show(value)}. Give it a list to choose from.`);
}

/** A collaborator that is only passed around: its methods do nothing, and it equals only itself. */
function role<T>(name = `role ${string()}`): T {
  return createStandIn(name, () => () => undefined) as T;
}

function overlap(drawn: string, given: string): boolean {
  const [a, b] = [drawn.toLowerCase(), given.toLowerCase()];
  return b !== "" && (a.includes(b) || b.includes(a));
}

function until<T>(draw: () => T, isAcceptable: (value: T) => boolean): T {
  for (;;) {
    const value = draw();
    if (isAcceptable(value)) return value;
  }
}

function requireLength(method: string, length: number): void {
  if (!Number.isSafeInteger(length) || length < 0) {
    throw new RangeError(`Any.${method}() needs a whole length of zero or more, not ${show(length)}.`);
  }
}

/** Values whose only job is to be themselves: distinct within a test, never zero or empty, and replayable by seed. */
export const Any = Object.freeze({
  string,
  integer,
  number,
  boolean,
  bytes,
  date,
  error,
  arrayOf,
  of,
  otherThan,
  role,
});
