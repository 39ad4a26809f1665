import { methodsOf } from "../mocks/mock.js";
import type { MockedMethod } from "../mocks/mocked-method.js";
import { show } from "../values/show.js";
import { conclude } from "../vitest/conclude.js";
import { describeDifference } from "./diff.js";
import { follows } from "./matching.js";
import { type Script, type Step, stepsOf } from "./script.js";

export interface ConversationExpectation {
  /** The mocks got the calls that `script` makes, in that order, and no other command. */
  toBe(script: Script): void;
  /** The mocks got the calls that `script` makes, each as often, and no other command. */
  toBeInAnyOrder(script: Script): void;
  /** The mocks got no command. */
  toBeSilent(): void;
}

/** One assertion about all that was said to some mocks. Queries are left out, unless the script names their method. */
export function expectConversation(...mocks: object[]): ConversationExpectation {
  if (mocks.length === 0) throw new TypeError("expectConversation() needs at least one mock.");
  const methodLists = [...new Set(mocks)].map((mock) => {
    const methods = methodsOf(mock);
    if (!methods) throw new TypeError(`expectConversation() takes roles made by mock(), not ${show(mock)}.`);
    return methods;
  });
  const expectation: ConversationExpectation = {
    toBe: (script) => conclude(difference(stepsOf(script), methodLists.flat()), expectation.toBe),
    toBeInAnyOrder: (script) =>
      conclude(difference([stepsOf(script).flat()], methodLists.flat()), expectation.toBeInAnyOrder),
    toBeSilent: () => conclude(difference([], methodLists.flat()), expectation.toBeSilent),
  };
  return expectation;
}

function difference(steps: readonly Step[], methods: readonly MockedMethod[]): string | undefined {
  const named = new Set(steps.flat().map(({ method }) => method));
  const stranger = [...named].find((method) => !methods.includes(method));
  if (stranger) {
    throw new Error(
      `The script calls ${stranger.name}, whose mock was not given to expectConversation(). Add it there.`,
    );
  }
  const calls = methods
    .filter((method) => named.has(method) || !method.isQuery())
    .flatMap((method) => method.calls())
    .sort((a, b) => a.order - b.order);
  return follows(calls, steps) ? undefined : describeDifference(calls, steps);
}
