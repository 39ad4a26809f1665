import { Any } from "@redbar/testkit";
import { describe, expect, it } from "vitest";
import { type CommandFactory, TicketOffice } from "../src/index.js";

describe("TicketOffice", () => {
  it("should answer with the id that the command confirmed", async () => {
    // GIVEN
    const reservationId = Any.string();
    const commands: CommandFactory = {
      reservationCommand: (request, reservation) => ({
        execute: async () => {
          reservation.addTicket(Any.string(), Any.integer());
          reservation.confirm(reservationId);
        },
      }),
    };

    // WHEN
    const answer = await new TicketOffice(commands).reserve({ trainId: Any.string(), seatCount: 1 });

    // THEN
    expect(answer.reservationId).toBe(reservationId);
  });
});
