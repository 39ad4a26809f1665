import { Any, expectConversation, SettableClock } from "@redbar/testkit";
import { describe, it } from "vitest";
import { MemoryRegister } from "../src/given/register.js";
import { createCarPark } from "../src/index.js";
import { mockDevices } from "./devices.js";

describe("The car park", () => {
  it("should only show the price in the hall", () => {
    // GIVEN
    const { carPark, terminal, barrier, display } = aCarParkAfter90Minutes("T1");

    // WHEN
    carPark.showPrice("T1");

    // THEN
    expectConversation(terminal, barrier, display).toBe(() => display.showPrice(400));
  });

  it("should charge the price at the exit, and open the barrier", () => {
    // GIVEN
    const { carPark, terminal, barrier, display } = aCarParkAfter90Minutes("T1");
    terminal.charge.mockReturnValue("paid");

    // WHEN
    carPark.leave("T1");

    // THEN
    expectConversation(terminal, barrier, display).toBe(() => {
      terminal.charge(400);
      barrier.open();
    });
  });

  it.each(["showPrice", "leave"] as const)("should refuse an unknown code in %s", (call) => {
    // GIVEN
    const { carPark, terminal, barrier, display } = aCarParkAfter90Minutes(Any.string());

    // WHEN
    carPark[call](Any.string());

    // THEN
    expectConversation(terminal, barrier, display).toBe(() => display.showProblem("unknown"));
  });
});

function aCarParkAfter90Minutes(code: string) {
  const register = new MemoryRegister({ [code]: { kind: "hourly", time: new Date("2030-03-01T10:00Z"), kwh: 0 } });
  const clock = new SettableClock(new Date("2030-03-01T11:30Z"));
  const devices = mockDevices();
  return { carPark: createCarPark({ ...devices, register, clock }), ...devices };
}
