import { Any, SettableClock } from "@redbar/testkit";
import { describe, expect, it } from "vitest";
import { MemoryRegister } from "../src/given/register.js";
import { RegisteredTickets } from "../src/registered-tickets.js";
import { SeasonPass } from "../src/tickets/season-pass.js";
import { present } from "./present.js";

describe("SeasonPass", () => {
  it("should be free until just before its end", () => {
    // GIVEN
    const end = Any.date();
    const clock = new SettableClock(new Date(end.getTime() - 1));

    // WHEN
    const told = present(new SeasonPass(end, clock));

    // THEN
    expect(told).toEqual([0]);
  });

  it("should be what a season entry becomes, and expire at that entry's time", () => {
    // GIVEN
    const [code, time] = [Any.string(), Any.date()];
    const register = new MemoryRegister({ [code]: { kind: "season", time, kwh: 0 } });

    // WHEN
    const told = present(new RegisteredTickets(register, new SettableClock(time)).withCode(code));

    // THEN
    expect(told).toEqual(["expired"]);
  });
});
