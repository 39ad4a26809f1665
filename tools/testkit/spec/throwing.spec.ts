import { throwing, thrownBy } from "@redbar/testkit";
import { describe, expect, it } from "vitest";

describe("thrownBy", () => {
  it.each([new Error("jammed"), "text", undefined])("should return the very thing thrown: %s", (thrown) => {
    expect(thrownBy(throwing(thrown))).toBe(thrown);
  });

  it.each([
    [() => 7, "Expected the action to throw, but it returned 7."],
    [() => Promise.reject(new Error("late")), "Use await expect(…).rejects."],
    [7, "Write thrownBy(() => …)."],
  ])("should fail when nothing is thrown (%#)", (action, explanation) => {
    expect(() => thrownBy(action)).toThrow(explanation);
  });
});
