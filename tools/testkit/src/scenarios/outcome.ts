/** How a call ended, or that it has not ended yet. */
export interface Outcome<Value> {
  state: "returned" | "threw" | "pending";
  value?: Value;
  error?: unknown;
}

export function outcomeOf<Value>(call: () => Value): Outcome<Value> {
  try {
    return { state: "returned", value: call() };
  } catch (error) {
    return { state: "threw", error };
  }
}

/** Starts an asynchronous call. The outcome is `pending` at first, and changes when the call ends. */
export function watch<Value>(call: () => Value | PromiseLike<Value>): Outcome<Value> {
  const outcome: Outcome<Value> = { state: "pending" };
  new Promise<Value>((resolve) => resolve(call())).then(
    (value) => Object.assign(outcome, { state: "returned", value }),
    (error: unknown) => Object.assign(outcome, { state: "threw", error }),
  );
  return outcome;
}
