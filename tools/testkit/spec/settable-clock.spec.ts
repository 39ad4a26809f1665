import { SettableClock } from "@redbar/testkit";
import { describe, expect, it } from "vitest";

describe("SettableClock", () => {
  it("should move only when it is set or advanced", () => {
    const start = new Date(1000);
    const clock = new SettableClock(start);
    start.setTime(0);
    clock.now().setTime(0);
    expect(clock.now()).toEqual(new Date(1000));

    clock.advance(500);
    expect(clock.now()).toEqual(new Date(1500));

    clock.set(new Date(7));
    expect(clock.now()).toEqual(new Date(7));
  });

  it("should start at any date", () => {
    expect(new SettableClock().now()).not.toEqual(new SettableClock().now());
  });

  it.each([-1, NaN, Infinity, "5"])("should refuse to advance by %s", (milliseconds) => {
    expect(() => new SettableClock().advance(milliseconds)).toThrow("zero or more milliseconds");
  });

  it.each([new Date(NaN), "2030-01-01", null])("should refuse to be set to %s", (time) => {
    expect(() => new SettableClock().set(time)).toThrow("a valid Date");
  });
});
