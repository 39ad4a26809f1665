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

const names = new WeakMap<object, string>();

/** An object that has every method, each made on first use, and that prints as `name`. */
export function createStandIn(name: string, createMethod: (method: string) => unknown): object {
  const methods = new Map<string, unknown>();
  const standIn = new Proxy(Object.create(printingAs(name)) as object, {
    get(assigned, key, receiver) {
      if (typeof key === "symbol" || key in assigned || probes.has(key) || key.startsWith("@@")) {
        return Reflect.get(assigned, key, receiver);
      }
      if (!methods.has(key)) methods.set(key, createMethod(key));
      return methods.get(key);
    },
  });
  names.set(standIn, name);
  return standIn;
}

/** The name of a mock or of an `Any.role`; undefined for everything else. */
export function standInName(value: unknown): string | undefined {
  return names.get(value as object);
}

function printingAs(name: string): object {
  return Object.create(Object.prototype, {
    constructor: { value: Object.defineProperty(() => {}, "name", { value: name }), writable: true },
    toString: { value: () => name, writable: true },
    [inspect.custom]: { value: () => name },
  }) as object;
}
