import { Any, mock } from "@redbar/testkit";
import { describe, expect, it } from "vitest";
import { PassengerTrain, type ReservationInProgress } from "../src/index.js";
import { aSeatMap } from "./seat-maps.js";

describe("PassengerTrain", () => {
  it("should confirm a reservation when it is empty", () => {
    // GIVEN
    const train = new PassengerTrain(aSeatMap({ A: ".........." }));
    const reservation = mock<ReservationInProgress>("reservation");
    const reservationId = Any.string();

    // WHEN
    train.reserve(2, reservationId, reservation);

    // THEN
    expect(reservation.confirm).toHaveBeenCalledWith(reservationId);
  });
});
