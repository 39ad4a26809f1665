import { describe, expect, it } from "vitest";
import { DiaryBookings } from "../src/diary-bookings.js";
import { MemoryDiary } from "../src/given/vendor/diary.js";
import { Period } from "../src/period.js";
import { RoomCode } from "../src/room-code.js";

const early = { room: "A101", time: "8:00-9:00" };
const late = { room: "A101", time: "15:00-16:00" };
const elsewhere = { room: "B2", time: "8:00-12:00" };

describe("DiaryBookings", () => {
  it.each([
    { time: "8:30-9:30", isFree: false },
    { time: "9:00-10:00", isFree: true },
  ])("should say $isFree when asked if the room is free at $time", ({ time, isFree }) => {
    const bookings = new DiaryBookings(new MemoryDiary([early, late, elsewhere]));

    expect(bookings.isFree(RoomCode.of("A101"), Period.of(time))).toBe(isFree);
  });

  it("should remove only the entry of that room and period", () => {
    // GIVEN
    const diary = new MemoryDiary([late, early, { ...early, room: "B2" }]);

    // WHEN
    new DiaryBookings(diary).remove(RoomCode.of("A101"), Period.of("08:00-09:00"));

    // THEN
    expect(diary.entries()).toMatchObject([late, { room: "B2" }]);
  });
});
