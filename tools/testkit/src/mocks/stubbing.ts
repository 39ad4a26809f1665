import { calledWithFn, Matcher } from "jest-mock-extended";
import type { Mock } from "vitest";
import { areSameArguments } from "../vitest/equality.js";

type Answer = (this: unknown, ...args: unknown[]) => unknown;
type StubTable = Mock<Answer> & { calledWith(matcher: unknown): Mock };

/**
 * Gives a spy its `calledWith`. jest-mock-extended picks the stub, with two things put right: the arguments are
 * matched as a whole by Vitest's equality, and a general stub neither hides nor erases the particular ones.
 */
export function addStubbing(spy: Mock<Answer>, name: string): void {
  const { mockImplementation, mockReset } = spy;
  let general: Answer | undefined;
  let particular: StubTable | undefined;

  const answerInGeneral: Answer = (...args) => general?.apply(spy.mock.contexts.at(-1), args);
  const start = (): Mock<Answer> => {
    general = particular = undefined;
    mockImplementation((...args) => (particular ?? answerInGeneral)(...args));
    return spy.mockName(name);
  };

  Object.assign(start(), {
    calledWith(...expected: unknown[]): Mock {
      const table = (particular ??= calledWithFn({ fallbackMockImplementation: answerInGeneral }) as StubTable);
      // A matcher is shown one argument, but the call being matched is the table's latest.
      const wholeCall = new Matcher(() => areSameArguments(table.mock.lastCall ?? [], expected), name);
      return table.calledWith(wholeCall).mockName(name);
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
