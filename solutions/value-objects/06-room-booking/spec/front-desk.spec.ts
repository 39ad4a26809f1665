import { Any, expectConversation, mock } from "@redbar/testkit";
import { describe, expect, it } from "vitest";
import { type Availability, type Bookings, FrontDesk } from "../src/front-desk.js";
import { Period } from "../src/period.js";
import { RoomCode } from "../src/room-code.js";

function bookingsOfA101(...times: string[]) {
  const bookings = mock<Bookings>("bookings");
  bookings.periodsIn.calledWith(RoomCode.of("A101")).mockReturnValue(times.map((time) => Period.of(time)));
  return bookings;
}

describe("FrontDesk", () => {
  it("should book a room that is free", () => {
    // GIVEN
    const bookings = mock<Bookings>("bookings");

    // WHEN
    const answer = new FrontDesk(bookings, { isFree: () => true }).book("A101", "9:00-10:00");

    // THEN
    expect(answer).toBe("booked");
    expectConversation(bookings).toBe(() => bookings.add(RoomCode.of("A101"), Period.of("9:00-10:00")));
  });

  it("should not book a room that is taken", () => {
    // GIVEN
    const bookings = mock<Bookings>("bookings");

    // WHEN
    const answer = new FrontDesk(bookings, { isFree: () => false }).book("A101", "9:00-10:00");

    // THEN
    expect(answer).toBe("taken");
    expectConversation(bookings).toBeSilent();
  });

  it("should cancel a booking that is there", () => {
    // GIVEN
    const bookings = bookingsOfA101("8:00-9:00", "9:00-10:00");

    // WHEN
    const answer = new FrontDesk(bookings, Any.role<Availability>()).cancel("A101", "9:00-10:00");

    // THEN
    expect(answer).toBe("cancelled");
    expectConversation(bookings).toBe(() => bookings.remove(RoomCode.of("A101"), Period.of("9:00-10:00")));
  });

  it("should not cancel a part of a booking", () => {
    // GIVEN
    const bookings = bookingsOfA101("9:00-10:00");

    // WHEN
    const answer = new FrontDesk(bookings, Any.role<Availability>()).cancel("A101", "9:00-9:30");

    // THEN
    expect(answer).toBe("not-found");
    expectConversation(bookings).toBeSilent();
  });

  it("should list a room's bookings, earliest first", () => {
    const desk = new FrontDesk(bookingsOfA101("10:00-11:00", "9:00-10:00"), Any.role<Availability>());

    expect(desk.agenda("A101")).toEqual(["09:00-10:00", "10:00-11:00"]);
  });
});
