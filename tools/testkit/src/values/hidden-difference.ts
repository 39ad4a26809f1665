import { expect } from "vitest";
import { addNote, failureOf } from "../vitest/failures.js";
import { currentTest, whenFinished } from "../vitest/tasks.js";
import { show } from "./show.js";

interface Difference {
  pair: [object, object];
  /** Which of the test's assertions was the latest when the two were compared. */
  assertion: number;
}

const latestByTest = new WeakMap<object, Difference>();

/** Vitest would say only "expected Money{} to deeply equal Money{}". Should this assertion fail, print the fields. */
export function explainOnFailure(a: object, b: object): void {
  const test = currentTest();
  if (!test) return;
  if (!latestByTest.has(test)) {
    whenFinished(test, () => {
      const { pair, assertion } = latestByTest.get(test) as Difference;
      latestByTest.delete(test);
      const failure = failureOf(test);
      if (failure?.name !== "AssertionError" || assertion !== expect.getState().assertionCalls) return;
      addNote(failure, ["These differ in #private fields:", ...pair.map((value) => show(value))].join("\n  "));
    });
  }
  latestByTest.set(test, { pair: [a, b], assertion: expect.getState().assertionCalls });
}
