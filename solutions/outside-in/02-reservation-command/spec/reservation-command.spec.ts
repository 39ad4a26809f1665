import { setImmediate as nextTurn } from "node:timers/promises";
import { Any, expectConversation, mock, throwing } from "@redbar/testkit";
import { describe, expect, it } from "vitest";
import {
  type Fleet,
  ReservationCommand,
  type ReservationInProgress,
  type Train,
  UnknownTrainError,
} from "../src/index.js";
import { anyRequest } from "./any-request.js";

describe("ReservationCommand", () => {
  it("should touch nothing when it is created (rule 1)", () => {
    // GIVEN
    const fleet = mock<Fleet>("fleet");
    const reservation = mock<ReservationInProgress>("reservation");

    // WHEN
    new ReservationCommand(fleet, anyRequest(), Any.string(), reservation);

    // THEN
    expectConversation(fleet, reservation).toBeSilent();
  });

  it("should have the requested train reserve the seats, and then update the fleet (rules 2, 3)", async () => {
    // GIVEN
    const fleet = mock<Fleet>("fleet");
    const train = mock<Train>("train");
    const reservation = mock<ReservationInProgress>("reservation");
    const request = anyRequest();
    const reservationId = Any.string();
    fleet.pick.calledWith(request.trainId).mockResolvedValue(train);
    fleet.update.mockResolvedValue();

    // WHEN
    await new ReservationCommand(fleet, request, reservationId, reservation).execute();

    // THEN
    expectConversation(fleet, train, reservation).toBe(() => {
      train.reserve(request.seatCount, reservationId, reservation);
      fleet.update(train);
    });
  });

  it("should wait for the update, and fail if it fails (rule 4)", async () => {
    // GIVEN
    const fleet = mock<Fleet>("fleet");
    const failure = Any.error();
    fleet.pick.mockResolvedValue(Any.role<Train>());
    fleet.update.mockImplementationOnce(() => nextTurn().then(throwing(failure))).mockResolvedValue();

    // WHEN
    const execution = aCommandOn(fleet).execute();

    // THEN
    await expect(execution).rejects.toBe(failure);
  });

  it("should name a train that the fleet does not have, and update nothing (rule 5)", async () => {
    // GIVEN
    const fleet = mock<Fleet>("fleet");
    const request = anyRequest();
    fleet.pick.mockResolvedValue(undefined);

    // WHEN
    const execution = aCommandOn(fleet, request).execute();

    // THEN
    await expect(execution).rejects.toBeInstanceOf(UnknownTrainError);
    await expect(execution).rejects.toHaveProperty("trainId", request.trainId);
    expect(fleet.update).not.toHaveBeenCalled();
  });

  it("should fail as picking fails, and update nothing (rule 6)", async () => {
    // GIVEN
    const fleet = mock<Fleet>("fleet");
    const failure = Any.error();
    fleet.pick.mockRejectedValue(failure);

    // WHEN
    const execution = aCommandOn(fleet).execute();

    // THEN
    await expect(execution).rejects.toBe(failure);
    expect(fleet.update).not.toHaveBeenCalled();
  });

  it("should fail as the train fails, and update nothing (rule 6)", async () => {
    // GIVEN
    const fleet = mock<Fleet>("fleet");
    const train = mock<Train>("train");
    const failure = Any.error();
    fleet.pick.mockResolvedValue(train);
    train.reserve.mockImplementation(throwing(failure));

    // WHEN
    const execution = aCommandOn(fleet).execute();

    // THEN
    await expect(execution).rejects.toBe(failure);
    expect(fleet.update).not.toHaveBeenCalled();
  });
});

function aCommandOn(fleet: Fleet, request = anyRequest()) {
  return new ReservationCommand(fleet, request, Any.string(), Any.role<ReservationInProgress>());
}
