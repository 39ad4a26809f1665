import type { Mock } from "vitest";
import { observer } from "../recording/observer.js";
import { snapshot } from "../values/snapshot.js";
import { addStubbing } from "./stubbing.js";

export interface Message {
  method: MockedMethod;
  args: readonly unknown[];
}

export interface Call extends Message {
  /** Rises with each call to any mock. */
  order: number;
}

let divertTo: ((message: Message) => void) | undefined;

/** While `action` runs, messages to any mock go to `listener`: they run no stub and count as no call. */
export function divertingMessages<T>(listener: (message: Message) => void, action: () => T): T {
  const before = divertTo;
  divertTo = listener;
  try {
    return action();
  } finally {
    divertTo = before;
  }
}

export class MockedMethod {
  /** What the mock offers as this method. */
  readonly callable: Mock;
  readonly #spy: Mock;
  readonly #argumentsAsSent = new WeakMap<object, unknown[]>();

  constructor(
    readonly name: string,
    spy: Mock,
  ) {
    addStubbing(spy, name);
    Object.defineProperty(spy, "name", { value: name });
    observer.methodMocked?.(spy);
    this.#spy = spy;
    this.callable = new Proxy(spy, { apply: (_spy, receiver, args) => this.#receive(receiver, args) });
  }

  /** Read from the spy's own record, so that `mockClear` clears a conversation too. */
  calls(): Call[] {
    const { calls, invocationCallOrder } = this.#spy.mock;
    return calls.map((args, index) => ({
      method: this,
      args: this.#argumentsAsSent.get(args) ?? args,
      order: invocationCallOrder[index] as number,
    }));
  }

  /** Types are gone at run time, so a query is known by having answered, directly or through a promise. */
  isQuery(): boolean {
    return this.#spy.mock.settledResults.some(({ type, value }) => type === "fulfilled" && value !== undefined);
  }

  #receive(receiver: unknown, args: unknown[]): unknown {
    const asSent = snapshot(args);
    if (divertTo) return void divertTo({ method: this, args: asSent });
    const { calls } = this.#spy.mock;
    const index = calls.length;
    try {
      return Reflect.apply(this.#spy, receiver, args);
    } finally {
      if (calls[index]) this.#argumentsAsSent.set(calls[index], asSent);
    }
  }
}
