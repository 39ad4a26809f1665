import { Any } from "@redbar/testkit";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { SystemClock } from "../src/index.js";

describe("SystemClock", () => {
  it("should give the machine's time at each call (rule 8)", () => {
    // GIVEN
    onTestFinished(() => void vi.useRealTimers());
    const clock = new SystemClock();
    const times = Any.arrayOf(Any.date);

    // WHEN
    const readings = times.map((time) => {
      vi.setSystemTime(time);
      return clock.now();
    });

    // THEN
    expect(readings).toEqual(times);
  });
});
