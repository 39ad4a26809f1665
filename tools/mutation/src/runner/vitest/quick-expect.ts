// A property test calls `expect` thousands of times, and left alone spends a quarter of its time there.
import type { LoadedVitest } from "./boot.js";

/**
 * Each `expect()` counts itself by defining every property of its state again, from descriptors of that same state.
 * That changes nothing. Given no descriptors, it defines only the count.
 */
export function quickenCounting({ vitest }: LoadedVitest): void {
  const state = vitest.expect.getState();
  Object.getOwnPropertyDescriptors = new Proxy(Object.getOwnPropertyDescriptors, {
    apply: (describe, _, [object]: unknown[]) => (object === state ? {} : describe(object)),
  });
}

/**
 * Chai wraps each assertion in a new proxy, which refuses a misspelt property and trims the stack of a failure. Where
 * stacks are not read, one proxy at the far end of the prototype chain refuses the same, and costs the rest nothing.
 */
export class SpellingGuard {
  readonly #config: LoadedVitest["vitest"]["chai"]["config"];
  #isShared = false;

  constructor({ vitest: { chai } }: LoadedVitest) {
    const { config, Assertion, util } = chai;
    this.#config = config;
    // Vitest's `resolves` and `rejects` get past Chai's proxy, so they must get past this one.
    const isGuarded = (assertion: object): boolean =>
      assertion !== Assertion.prototype && !util.flag(assertion, "promise");
    const guard = new Proxy(Object.getPrototypeOf(Assertion.prototype) as object, {
      get: (rest, key, assertion): unknown => {
        const isUnknown = typeof key === "string" && !(key in rest) && !config.proxyExcludedKeys.includes(key);
        if (this.#isShared && isUnknown && isGuarded(assertion as object))
          throw new Error(`Invalid Chai property: ${key}`);
        return Reflect.get(rest, key, assertion);
      },
    });
    // A new assertion asks for its flags before it has any.
    const flags = { value: undefined, writable: true };
    Object.setPrototypeOf(Assertion.prototype, Object.create(guard, { __flags: flags }) as object);
  }

  share(isShared: boolean): void {
    this.#isShared = isShared;
    this.#config.useProxy = !isShared;
  }
}
