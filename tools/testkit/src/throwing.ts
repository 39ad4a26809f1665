import { show } from "./values/show.js";
import { conclude } from "./vitest/conclude.js";

/** A function that throws `error`, for `mockImplementation` or a hand-written fake. */
export function throwing(error: unknown): () => never {
  return () => {
    throw error;
  };
}

/** What `action` throws. Fails the test when it throws nothing. */
export function thrownBy(action: () => unknown): unknown {
  // Calling something else would throw a TypeError, which would pass for the action's own.
  if (typeof action !== "function") {
    throw new TypeError(`thrownBy() takes a function, not ${show(action)}. Write thrownBy(() => …).`);
  }
  let result: unknown;
  try {
    result = action();
  } catch (thrown) {
    conclude(undefined, thrownBy);
    return thrown;
  }
  if (result instanceof Promise) {
    // The test fails here; an unhandled rejection on top of that would fail the whole run.
    result.catch(() => {});
    return conclude("Expected the action to throw, but it returned a promise. Use await expect(…).rejects.", thrownBy);
  }
  return conclude(`Expected the action to throw, but it returned ${show(result)}.`, thrownBy);
}
