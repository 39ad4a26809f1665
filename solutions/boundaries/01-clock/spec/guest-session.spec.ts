import { Any, mock } from "@redbar/testkit";
import { describe, expect, it } from "vitest";
import { GuestSession, type Timeline } from "../src/index.js";

describe("GuestSession", () => {
  it("should expire when the timeline comes to say that its end is past (rule 1)", () => {
    // GIVEN
    const timeline = mock<Timeline>("timeline");
    const end = Any.date();
    timeline.isPast.mockReturnValue(false);
    const session = new GuestSession(timeline, end);
    const before = session.isExpired();

    // WHEN
    timeline.isPast.calledWith(end).mockReturnValue(true);

    // THEN
    expect([before, session.isExpired()]).toEqual([false, true]);
  });
});
