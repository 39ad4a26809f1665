import { Any, mock } from "@redbar/testkit";
import { describe, expect, it } from "vitest";
import { type Clock, ClockTimeline } from "../src/index.js";

describe("ClockTimeline", () => {
  it.each([
    { msLater: -1, isPast: false },
    { msLater: 0, isPast: false },
    { msLater: 1, isPast: true },
  ])("should answer $isPast when the clock is $msLater ms later than the moment (rule 2)", ({ msLater, isPast }) => {
    // GIVEN
    const clock = mock<Clock>("clock");
    const moment = Any.date();
    clock.now.mockReturnValue(new Date(moment.getTime() + msLater));

    // WHEN
    const answer = new ClockTimeline(clock).isPast(moment);

    // THEN
    expect(answer).toBe(isPast);
  });

  it("should follow the clock as it moves on (rule 3)", () => {
    // GIVEN
    const clock = mock<Clock>("clock");
    const timeline = new ClockTimeline(clock);
    const noon = new Date("2030-05-17T12:00Z");
    clock.now.mockReturnValue(new Date("2030-05-17T11:00Z"));
    timeline.isPast(noon);

    // WHEN
    clock.now.mockReturnValue(new Date("2030-05-17T13:00Z"));

    // THEN
    expect(timeline.isPast(noon)).toBe(true);
  });
});
