import { Any, expectConversation, mock } from "@redbar/testkit";
import { describe, it } from "vitest";
import { type Observer, ThresholdObserver } from "../src/index.js";

describe("ThresholdObserver", () => {
  it("should keep notifications to itself up to its threshold (rule 1)", () => {
    // GIVEN
    const next = mock<Observer>("next");
    const threshold = Any.integer({ min: 2, max: 9 });
    const observer = new ThresholdObserver(threshold, next);

    // WHEN
    for (const event of Any.arrayOf(Any.string, threshold)) observer.notify(event);

    // THEN
    expectConversation(next).toBeSilent();
  });

  it("should pass on each notification beyond its threshold (rule 2)", () => {
    // GIVEN
    const next = mock<Observer>("next");
    const threshold = Any.integer({ min: 2, max: 9 });
    const observer = new ThresholdObserver(threshold, next);
    for (const event of Any.arrayOf(Any.string, threshold)) observer.notify(event);
    const [first, second] = [Any.string(), Any.string()];

    // WHEN
    observer.notify(first);
    observer.notify(second);

    // THEN
    expectConversation(next).toBe(() => {
      next.notify(first);
      next.notify(second);
    });
  });
});
