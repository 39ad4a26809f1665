import { types } from "node:util";

/** A deep copy of plain data. Whatever has behaviour of its own has an identity too, and is kept as it is. */
export function snapshot<T>(value: T, copies = new Map<unknown, unknown>()): T {
  if (typeof value !== "object" || value === null || types.isProxy(value)) return value;
  if (copies.has(value)) return copies.get(value) as T;
  const copyOf = (part: unknown): unknown => snapshot(part, copies);
  const remember = <Copy>(copy: Copy): Copy => (copies.set(value, copy), copy);
  const prototype: unknown = Object.getPrototypeOf(value);

  if (prototype === Uint8Array.prototype || prototype === Buffer.prototype) {
    return Uint8Array.prototype.slice.call(value) as T;
  }
  if (!holdsOnlyData(value)) return value;
  switch (prototype) {
    case Date.prototype:
      return new Date(value as unknown as Date) as T;
    case Set.prototype: {
      const copy = remember(new Set());
      for (const member of value as unknown as Set<unknown>) copy.add(copyOf(member));
      return copy as T;
    }
    case Map.prototype: {
      const copy = remember(new Map());
      for (const [key, entry] of value as unknown as Map<unknown, unknown>) copy.set(copyOf(key), copyOf(entry));
      return copy as T;
    }
    case Array.prototype:
    case Object.prototype:
    case null: {
      const copy = remember(Array.isArray(value) ? [] : (Object.create(prototype) as object));
      for (const key of Reflect.ownKeys(value)) {
        const property = Object.getOwnPropertyDescriptor(value, key) as PropertyDescriptor;
        Object.defineProperty(copy, key, { ...property, value: copyOf(property.value) });
      }
      return copy as T;
    }
    default:
      return value;
  }
}

/** An object literal with methods or getters is a hand-written collaborator. An array may hold anything. */
function holdsOnlyData(value: object): boolean {
  return Reflect.ownKeys(value).every((key) => {
    const property = Object.getOwnPropertyDescriptor(value, key) as PropertyDescriptor;
    return "value" in property && (Array.isArray(value) || typeof property.value !== "function");
  });
}
