import { Any, expectConversation, mock } from "@redbar/testkit";
import { describe, expect, it } from "vitest";
import {
  type Fleet,
  ReservationCommandFactory,
  type ReservationIds,
  type ReservationInProgress,
  TicketOffice,
  type Train,
} from "../src/index.js";
import { anyRequest } from "./any-request.js";

describe("ReservationCommandFactory", () => {
  it("should make a command without executing it (rule 1)", () => {
    // GIVEN
    const fleet = mock<Fleet>("fleet");
    const reservation = mock<ReservationInProgress>("reservation");
    const factory = new ReservationCommandFactory(fleet, { next: () => Any.string() });

    // WHEN
    factory.reservationCommand(anyRequest(), reservation);

    // THEN
    expectConversation(fleet, reservation).toBeSilent();
  });

  it("should make a command that keeps to its own request and reservation (rule 7)", async () => {
    // GIVEN
    const fleet = mock<Fleet>("fleet");
    const train = mock<Train>("train");
    const reservation = Any.role<ReservationInProgress>("reservation");
    const request = anyRequest();
    const reservationId = Any.string();
    fleet.pick.calledWith(request.trainId).mockResolvedValue(train);
    fleet.update.mockResolvedValue();
    const factory = new ReservationCommandFactory(fleet, { next: () => reservationId });
    const command = factory.reservationCommand(request, reservation);
    factory.reservationCommand(anyRequest(), Any.role<ReservationInProgress>("laterReservation"));

    // WHEN
    await command.execute();

    // THEN
    expect(train.reserve).toHaveBeenCalledWith(request.seatCount, reservationId, reservation);
  });

  it("should give each of the office's reservations the next id (rule 8)", async () => {
    // GIVEN
    const fleet = mock<Fleet>("fleet");
    const train = mock<Train>("train");
    const ids = mock<ReservationIds>("ids");
    const [firstId, secondId] = [Any.string(), Any.string()];
    ids.next.mockReturnValueOnce(firstId).mockReturnValueOnce(secondId);
    fleet.pick.mockResolvedValue(train);
    fleet.update.mockResolvedValue();
    train.reserve.mockImplementation((_seatCount, reservationId, reservation) => reservation.confirm(reservationId));
    const office = new TicketOffice(new ReservationCommandFactory(fleet, ids));

    // WHEN
    const first = await office.reserve(anyRequest());
    const second = await office.reserve(anyRequest());

    // THEN
    expect([first.reservationId, second.reservationId]).toEqual([firstId, secondId]);
  });
});
