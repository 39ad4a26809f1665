import { Any, SettableClock } from "@redbar/testkit";
import { describe, expect, it, vi } from "vitest";
import { HourlyTicket } from "../src/tickets/hourly-ticket.js";
import { present } from "./present.js";

const minute = 60_000;

describe("HourlyTicket", () => {
  it.each([
    { stay: 15 * minute, cents: 0 },
    { stay: 15 * minute + 1, cents: 200 },
    { stay: 60 * minute, cents: 200 },
    { stay: 60 * minute + 1, cents: 400 },
  ])("should cost $cents cents after $stay ms", ({ stay, cents }) => {
    // GIVEN
    const clock = new SettableClock();
    const ticket = new HourlyTicket(clock.now(), clock, () => {});
    clock.advance(stay);

    // WHEN
    const told = present(ticket);

    // THEN
    expect(told).toEqual([cents]);
  });

  it("should be cancelled when its car leaves", () => {
    // GIVEN
    const cancel = vi.fn();

    // WHEN
    present(new HourlyTicket(Any.date(), new SettableClock(), cancel), { carLeaves: true });

    // THEN
    expect(cancel).toHaveBeenCalledOnce();
  });
});
