import { type MockInstance, vi } from "vitest";

/** `index` is the call's place in `spy.mock`. */
export type CallListener = (spy: MockInstance, name: string, args: unknown[], index: number) => void;

/** Hears each call to a spy as it is made, without changing what the spy is or answers. */
export class SpyWatcher {
  readonly #watched = new WeakSet<MockInstance>();

  constructor(private readonly onCall: CallListener) {}

  /** Watches every spy that `vi` hands out, until the function returned is called. */
  watchVitest(): () => void {
    const { fn, spyOn, mocked, mockObject } = vi;
    const makers = { fn, spyOn, mocked, mockObject };
    for (const [name, make] of Object.entries(makers))
      Reflect.set(vi, name, (...args: unknown[]) => this.#watchAllOf(Reflect.apply(make, vi, args)));
    return () => Object.assign(vi, makers);
  }

  watch(spy: MockInstance): void {
    if (this.#watched.has(spy)) return;
    this.#watched.add(spy);

    // A reset forgets the name.
    let name = spy.getMockName();
    const { mockName } = spy;
    spy.mockName = (given) => mockName((name = given));

    // A spy notes a call before it answers. Clearing it gives it a new list.
    const hearing = (list: unknown[][]): unknown[][] =>
      Object.defineProperty(list, "push", {
        configurable: true,
        value: (args: unknown[]) => (this.onCall(spy, name, args, list.length), Array.prototype.push.call(list, args)),
      });
    let calls = hearing(spy.mock.calls);
    Object.defineProperty(spy.mock, "calls", { get: () => calls, set: (list: unknown[][]) => (calls = hearing(list)) });
  }

  #watchAllOf(made: unknown): unknown {
    const members = Object.values(Object.getOwnPropertyDescriptors(Object(made))).map(({ value }): unknown => value);
    for (const each of [made, ...members]) if (vi.isMockFunction(each)) this.watch(each);
    return made;
  }
}
