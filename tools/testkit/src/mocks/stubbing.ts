import { isDeepStrictEqual } from "node:util";
import { calledWithFn, Matcher } from "jest-mock-extended";
import type { Mock } from "vitest";
import { areSameArguments } from "../vitest/equality.js";

type Answer = (this: unknown, ...args: unknown[]) => unknown;
type StubTable = Mock<Answer> & { calledWith(matcher: unknown): Mock };

/**
 * Gives a spy its `calledWith`. jest-mock-extended picks the stub, with three things put right: the arguments
 * are matched as a whole by Vitest's equality, a general stub neither hides nor erases the particular ones, and the same
 * arguments get the same stub, so that its one-off answers queue up.
 */
export function addStubbing(spy: Mock<Answer>, name: string): void {
  const { mockImplementation, mockReset } = spy;
  let general: Answer | undefined;
  let particular: StubTable | undefined;
  let stubs: { expected: unknown[]; stub: Mock }[] = [];

  const answerInGeneral: Answer = (...args) => general?.apply(spy.mock.contexts.at(-1), args);
  const start = (): Mock<Answer> => {
    general = particular = undefined;
    stubs = [];
    mockImplementation((...args) => (particular ?? answerInGeneral)(...args));
    return spy.mockName(name);
  };

  Object.assign(start(), {
    calledWith(...expected: unknown[]): Mock {
      const table = (particular ??= calledWithFn({ fallbackMockImplementation: answerInGeneral }) as StubTable);
      // A matcher is shown one argument, but the call being matched is the table's latest.
      const wholeCall = new Matcher(() => areSameArguments(table.mock.lastCall ?? [], expected), name);
      const stub = table.calledWith(wholeCall).mockName(name);
      // The second comparison takes no matcher for the value that it matches.
      const earlier = stubs.find(
        (each) => areSameArguments(each.expected, expected) && isDeepStrictEqual(each.expected, expected),
      );
      if (earlier) stub.mockImplementation(earlier.stub);
      else stubs.push({ expected, stub });
      return earlier?.stub ?? stub;
    },
    // Vitest's mockReturnValue, mockResolvedValue and the like all end here.
    mockImplementation(answer: Answer): Mock<Answer> {
      general = answer;
      return spy;
    },
    mockReset(): Mock<Answer> {
      mockReset();
      return start();
    },
  });
}
