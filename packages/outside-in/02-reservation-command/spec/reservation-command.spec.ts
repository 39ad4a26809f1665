import { Any, mock } from "@redbar/testkit";
import { describe, expect, it } from "vitest";
import { type Fleet, ReservationCommand, type ReservationInProgress, type Train } from "../src/index.js";

describe("ReservationCommand", () => {
  it("should have the requested train reserve the seats", async () => {
    // GIVEN
    const fleet = mock<Fleet>("fleet");
    const train = mock<Train>("train");
    const reservation = Any.role<ReservationInProgress>("reservation");
    const request = { trainId: Any.string(), seatCount: Any.integer({ min: 2 }) };
    const reservationId = Any.string();
    fleet.pick.calledWith(request.trainId).mockResolvedValue(train);

    // WHEN
    await new ReservationCommand(fleet, request, reservationId, reservation).execute();

    // THEN
    expect(train.reserve).toHaveBeenCalledWith(request.seatCount, reservationId, reservation);
  });
});
