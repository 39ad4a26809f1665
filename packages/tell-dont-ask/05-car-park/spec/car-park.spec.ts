import { expectConversation, mock, SettableClock } from "@redbar/testkit";
import { describe, it } from "vitest";
import type { Barrier, Display, Terminal } from "../src/given/devices.js";
import { MemoryRegister } from "../src/given/register.js";
import { createCarPark } from "../src/index.js";

describe("The car park", () => {
  it("should charge for two hours after 90 minutes, and then open the barrier", () => {
    // GIVEN
    const register = new MemoryRegister({ T1: { kind: "hourly", time: new Date("2030-03-01T10:00Z"), kwh: 0 } });
    const clock = new SettableClock(new Date("2030-03-01T11:30Z"));
    const [display, terminal, barrier] = [
      mock<Display>("display"),
      mock<Terminal>("terminal"),
      mock<Barrier>("barrier"),
    ];
    terminal.charge.mockReturnValue("paid");

    // WHEN
    createCarPark({ register, display, terminal, barrier, clock }).leave("T1");

    // THEN
    expectConversation(display, terminal, barrier).toBe(() => {
      terminal.charge(400);
      barrier.open();
    });
  });
});
