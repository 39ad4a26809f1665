import { Any, mock } from "@redbar/testkit";
import { describe, expect, it } from "vitest";
import { type FailureLog, type Office, ReservationEndpoint } from "../src/index.js";
import { anyRequest, anyReservation, aPostOf } from "./travellers.js";

describe("ReservationEndpoint", () => {
  it("should send the office's reservation as JSON", async () => {
    // GIVEN
    const office = mock<Office>("office");
    const [request, reservation] = [anyRequest(), anyReservation()];
    office.reserve.calledWith(request).mockResolvedValue(reservation);

    // WHEN
    const response = await new ReservationEndpoint(office, Any.role<FailureLog>()).handle(aPostOf(request));

    // THEN
    expect(await response.json()).toEqual(reservation);
  });
});
