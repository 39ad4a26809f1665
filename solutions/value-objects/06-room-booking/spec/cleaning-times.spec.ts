import { mock } from "@redbar/testkit";
import { describe, expect, it } from "vitest";
import { CleaningTimes } from "../src/cleaning-times.js";
import type { Availability } from "../src/front-desk.js";
import { Period } from "../src/period.js";
import { RoomCode } from "../src/room-code.js";

describe("CleaningTimes", () => {
  it.each([
    { room: "A101", needed: "8:45-10:15" },
    { room: "C3", needed: "9:00-10:00" },
  ])("should need $room from $needed for a meeting from 9 to 10", ({ room, needed }) => {
    // GIVEN
    const availability = mock<Availability>("availability");
    availability.isFree.calledWith(RoomCode.of(room), Period.of(needed)).mockReturnValue(true);
    const cleaning = new CleaningTimes(availability, { B2: 45, "a 101": 15 });

    // WHEN
    const isFree = cleaning.isFree(RoomCode.of(room), Period.of("9:00-10:00"));

    // THEN
    expect(isFree).toBe(true);
  });
});
