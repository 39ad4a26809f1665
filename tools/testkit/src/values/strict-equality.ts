import { standInName } from "../mocks/stand-in.js";
import type { EqualityTester } from "../vitest/equality.js";
import { explainOnFailure } from "./hidden-difference.js";
import { isInstance, privateFieldsOf } from "./private-fields.js";

// Private fields can form a cycle that Vitest's own guard never sees.
const pairsBeingCompared: [object, object][] = [];

/** Tells apart what Vitest sees as two empty objects. Where it finds no difference, it leaves the answer to Vitest. */
export const strictEquality: EqualityTester = function (a: unknown, b: unknown, testers) {
  if (standInName(a) !== undefined || standInName(b) !== undefined) return a === b;
  // Node's `Buffer` is a `Uint8Array`, so code that hands one on has kept its word.
  if (a instanceof Uint8Array && b instanceof Uint8Array && a.constructor !== b.constructor)
    return a.length === b.length && a.every((byte, index) => byte === b[index]);
  if (a === b || !isInstance(a) || !isInstance(b)) return undefined;
  if (pairsBeingCompared.some(([left, right]) => left === a && right === b)) return true;

  const [fieldsOfA, fieldsOfB] = [privateFieldsOf(a), privateFieldsOf(b)];
  if (fieldsOfA.length === 0 && fieldsOfB.length === 0) return undefined;
  if (Object.getPrototypeOf(a) !== Object.getPrototypeOf(b)) return false;
  pairsBeingCompared.push([a, b]);
  try {
    if (this.equals(fieldsOfA, fieldsOfB, testers)) return undefined;
    explainOnFailure(a, b);
    return false;
  } finally {
    pairsBeingCompared.pop();
  }
};
