import { Any, SettableClock } from "@redbar/testkit";
import { describe, expect, it } from "vitest";
import { MemoryRegister } from "../src/given/register.js";
import { RegisteredTickets } from "../src/registered-tickets.js";
import type { Ticket } from "../src/ticket.js";
import { WithCharging } from "../src/tickets/with-charging.js";
import { present } from "./present.js";

describe("WithCharging", () => {
  it("should add 40 cents a kWh to the price of any ticket", () => {
    // GIVEN
    const [cents, kwh] = [Any.integer(), Any.integer()];
    const ticket: Ticket = { presentAt: (checkpoint) => checkpoint.accept(cents, () => {}) };

    // WHEN
    const told = present(new WithCharging(ticket, kwh, () => {}));

    // THEN
    expect(told).toEqual([cents + kwh * 40]);
  });

  it("should reset the meter in the register when the car leaves", () => {
    // GIVEN
    const code = Any.string();
    const pass = { kind: "season", time: new Date("2031-01-01"), kwh: Any.integer() };
    const register = new MemoryRegister({ [code]: pass });
    const tickets = new RegisteredTickets(register, new SettableClock(new Date("2030-01-01")));

    // WHEN
    present(tickets.withCode(code), { carLeaves: true });

    // THEN
    expect(register.lookUp(code)).toEqual({ ...pass, kwh: 0 });
  });
});
