import { setImmediate as nextTurn } from "node:timers/promises";
import { Any } from "@redbar/testkit";
import { describe, expect, it } from "vitest";
import { type ReservationInProgress, type ReservationRequest, TicketOffice } from "../src/index.js";

describe("TicketOffice", () => {
  it("should execute one command for the request (rule 1)", async () => {
    // GIVEN
    const request = anyRequest();
    const served: ReservationRequest[] = [];
    const office = anOfficeWhoseCommands((_reservation, request) => void served.push(request));

    // WHEN
    await office.reserve(request);

    // THEN
    expect(served).toEqual([request]);
  });

  it.each([
    { outcome: "reservation", work: sellsASeat },
    { outcome: "refusal", work: () => {} },
  ])("should name the requested train in a $outcome (rule 2)", async ({ work }) => {
    // GIVEN
    const request = anyRequest();

    // WHEN
    const answer = await anOfficeWhoseCommands(work).reserve(request);

    // THEN
    expect(answer.trainId).toBe(request.trainId);
  });

  it("should answer with the id that the command confirmed (rule 3)", async () => {
    // GIVEN
    const reservationId = Any.string();
    const office = anOfficeWhoseCommands((reservation) => {
      reservation.addTicket(Any.string(), Any.integer());
      reservation.confirm(reservationId);
    });

    // WHEN
    const answer = await office.reserve(anyRequest());

    // THEN
    expect(answer.reservationId).toBe(reservationId);
  });

  it("should list the tickets as they were added, before or after the confirmation (rule 4)", async () => {
    // GIVEN
    const office = anOfficeWhoseCommands((reservation) => {
      reservation.addTicket("B", 12);
      reservation.addTicket("B", 7);
      reservation.confirm(Any.string());
      reservation.addTicket("A", 9);
    });

    // WHEN
    const answer = await office.reserve(anyRequest());

    // THEN
    expect(answer.tickets).toEqual([
      { coach: "B", seatNumber: 12 },
      { coach: "B", seatNumber: 7 },
      { coach: "A", seatNumber: 9 },
    ]);
  });

  it("should refuse, with no id and no tickets, when the command does not confirm (rule 5)", async () => {
    // GIVEN
    const office = anOfficeWhoseCommands((reservation) => reservation.addTicket(Any.string(), Any.integer()));

    // WHEN
    const answer = await office.reserve(anyRequest());

    // THEN
    expect(answer.reservationId).toBeNull();
    expect(answer.tickets).toEqual([]);
  });

  it("should wait for a command that takes its time (rule 6)", async () => {
    // GIVEN
    const office = anOfficeWhoseCommands(async (reservation) => {
      await nextTurn();
      sellsASeat(reservation);
    });

    // WHEN
    const answer = await office.reserve(anyRequest());

    // THEN
    expect(answer.tickets).toHaveLength(1);
  });

  it("should fail as the command fails, even after a confirmation (rule 7)", async () => {
    // GIVEN
    const failure = Any.error();
    const office = anOfficeWhoseCommands((reservation) => {
      sellsASeat(reservation);
      throw failure;
    });

    // WHEN
    const answer = office.reserve(anyRequest());

    // THEN
    await expect(answer).rejects.toBe(failure);
  });

  it("should keep overlapping requests for one train apart (rule 8)", async () => {
    // GIVEN
    const request = anyRequest();
    const office = anOfficeWhoseCommands(sellsASeat);

    // WHEN
    const [first, second] = await Promise.all([office.reserve(request), office.reserve(request)]);

    // THEN
    expect(first.tickets).not.toEqual(second.tickets);
    expect(first.tickets).toHaveLength(1);
    expect(second.tickets).toHaveLength(1);
  });
});

type Work = (reservation: ReservationInProgress, request: ReservationRequest) => void | Promise<void>;

/** `work` plays the whole inside of the system, which does not exist yet. */
function anOfficeWhoseCommands(work: Work) {
  return new TicketOffice({
    reservationCommand: (request, reservation) => ({ execute: async () => work(reservation, request) }),
  });
}

function sellsASeat(reservation: ReservationInProgress) {
  reservation.addTicket(Any.string(), Any.integer());
  reservation.confirm(Any.string());
}

function anyRequest(): ReservationRequest {
  return { trainId: Any.string(), seatCount: Any.integer({ min: 2, max: 9 }) };
}
