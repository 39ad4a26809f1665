import { inspect } from "node:util";

// What `await`, JSON and Vitest's printers look for on any object. A method by such a name would hang or be called.
const probes = new Set([
  "then",
  "toJSON",
  "asymmetricMatch",
  "$$typeof",
  "nodeType",
  "tagName",
  "hasAttribute",
  "_isMockFunction",
  "_isMockObject",
]);

// Registered, so that a stand-in is still known after `vi.resetModules` has loaded testkit a second time.
const nameKey = Symbol.for("redbar.testkit.name");

type Method = () => unknown;

/**
 * An object that has every method, each made on first use, and that prints as `name`. The methods that the language
 * and printers call by themselves have a default, and `wrapDefault` can make that stubbable.
 */
export function createStandIn(
  name: string,
  createMethod: (method: string) => unknown,
  wrapDefault = (method: Method): Method => method,
): object {
  const notIterable = (): never => {
    throw new TypeError(`${name} is not iterable. To make it so, use mock() and stub its iterator.`);
  };
  const defaults = new Map<string | symbol, Method>([
    ["toString", () => name],
    [Symbol.iterator, notIterable],
    [Symbol.asyncIterator, notIterable],
  ]);
  const methods = new Map<string | symbol, unknown>();
  return new Proxy(Object.create(printingAs(name)) as object, {
    get(assigned, key, receiver) {
      const byDefault = Object.hasOwn(assigned, key) ? undefined : defaults.get(key);
      if (!byDefault && (typeof key === "symbol" || key in assigned || probes.has(key) || key.startsWith("@@"))) {
        return Reflect.get(assigned, key, receiver);
      }
      if (!methods.has(key)) methods.set(key, byDefault ? wrapDefault(byDefault) : createMethod(key as string));
      return methods.get(key);
    },
  });
}

/** The name of a mock or of an `Any.role`; undefined for everything else. */
export function standInName(value: unknown): string | undefined {
  const prototype = typeof value === "object" && value !== null && (Object.getPrototypeOf(value) as object | null);
  return prototype ? (Reflect.get(prototype, nameKey) as string | undefined) : undefined;
}

function printingAs(name: string): object {
  return Object.create(Object.prototype, {
    [nameKey]: { value: name },
    constructor: { value: Object.defineProperty(() => {}, "name", { value: name }), writable: true },
    [inspect.custom]: { value: () => name },
  }) as object;
}
