import { chai, type MockInstance, vi } from "vitest";
import { areSameArguments } from "../vitest/equality.js";
import type { ComparedMessage } from "./conversation.js";
import { shownMessage } from "./shown.js";

/** The calls that a matcher asks for. `undefined` stands for one with any arguments. */
type Wanted = (unknown[] | undefined)[];

const mostWanted = 50;
const anyCalls = (count: unknown): Wanted => Array.from({ length: Math.min(Number(count), mostWanted) });

const matchers: Record<string, (given: unknown[]) => Wanted> = {
  toHaveBeenCalled: () => anyCalls(1),
  toHaveBeenCalledOnce: () => anyCalls(1),
  toHaveBeenCalledTimes: ([count]) => anyCalls(count),
  toHaveBeenCalledWith: (args) => [args],
  toHaveBeenCalledExactlyOnceWith: (args) => [args],
  toHaveBeenLastCalledWith: (args) => [args],
  toHaveBeenNthCalledWith: ([nth, ...args]) => [...anyCalls(Number(nth) - 1), args],
};

/** Tells what each of Vitest's assertions on a spy has compared, if it fails, until the function returned is called. */
export function watchMatchers(onMismatch: (compared: ComparedMessage[]) => void): () => void {
  const assertions = chai.Assertion.prototype as unknown as Record<string, (...given: unknown[]) => unknown>;
  const originals = Object.fromEntries(Object.keys(matchers).map((name) => [name, assertions[name]]));
  for (const [name, wantedBy] of Object.entries(matchers))
    assertions[name] = function (this: object, ...given) {
      try {
        return originals[name]?.apply(this, given);
      } catch (error) {
        const spy: unknown = chai.util.flag(this, "object");
        const compare = chai.util.flag(this, "negate") ? withForbidden : withWanted;
        if (vi.isMockFunction(spy)) onMismatch(compare(spy, wantedBy(given)));
        throw error;
      }
    };
  return () => Object.assign(assertions, originals);
}

const fits = (call: unknown[], wanted: Wanted[number]): boolean => !wanted || areSameArguments(call, wanted);

function withWanted(spy: MockInstance, wanted: Wanted): ComparedMessage[] {
  const open = [...wanted];
  const sent = spy.mock.calls.slice(0, 2 * mostWanted).map((call) => {
    const isWanted = open.length > 0 && fits(call, open[0]);
    if (isWanted) open.shift();
    return compared(spy, isWanted ? " " : "+", call);
  });
  return [...sent, ...open.map((args) => compared(spy, "-", args))];
}

function withForbidden(spy: MockInstance, forbidden: Wanted): ComparedMessage[] {
  return spy.mock.calls
    .slice(0, mostWanted)
    .map((call) => compared(spy, fits(call, forbidden.at(-1)) ? "+" : " ", call));
}

function compared(spy: MockInstance, mark: ComparedMessage["mark"], args: Wanted[number]): ComparedMessage {
  return { ...shownMessage(spy.getMockName(), args ?? []), ...(!args && { args: "…" }), mark };
}
