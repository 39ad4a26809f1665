import { Any, SettableClock } from "@redbar/testkit";
import { describe, expect, it } from "vitest";
import { MemoryRegister } from "../src/given/register.js";
import { RegisteredTickets } from "../src/registered-tickets.js";
import { present } from "./present.js";

describe("RegisteredTickets", () => {
  it("should give a ticket that is refused for an unknown code", () => {
    // GIVEN
    const tickets = new RegisteredTickets(new MemoryRegister(), new SettableClock());

    // WHEN
    const told = present(tickets.withCode(Any.string()));

    // THEN
    expect(told).toEqual(["unknown"]);
  });

  it("should give an hourly ticket that leaves the register with its car", () => {
    // GIVEN
    const [code, time] = [Any.string(), Any.date()];
    const register = new MemoryRegister({ [code]: { kind: "hourly", time, kwh: 0 } });

    // WHEN
    present(new RegisteredTickets(register, new SettableClock(time)).withCode(code), { carLeaves: true });

    // THEN
    expect(register.lookUp(code)).toBeUndefined();
  });
});
