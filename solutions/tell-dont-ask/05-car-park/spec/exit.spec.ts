import { Any, expectConversation, mock } from "@redbar/testkit";
import { describe, it } from "vitest";
import { Exit } from "../src/checkpoints/exit.js";
import { mockDevices } from "./devices.js";

interface Car {
  left(): void;
}

describe("Exit", () => {
  it("should take the payment before it lets the car out", () => {
    // GIVEN
    const { terminal, barrier, display } = mockDevices();
    const [car, cents] = [mock<Car>("car"), Any.integer()];
    terminal.charge.mockReturnValue("paid");

    // WHEN
    new Exit(terminal, barrier, display).accept(cents, car.left);

    // THEN
    expectConversation(terminal, barrier, display, car).toBe(() => {
      terminal.charge(cents);
      barrier.open();
      car.left();
    });
  });

  it("should let the car out with no payment when the price is zero", () => {
    // GIVEN
    const { terminal, barrier, display } = mockDevices();

    // WHEN
    new Exit(terminal, barrier, display).accept(0, () => {});

    // THEN
    expectConversation(terminal, barrier, display).toBe(() => barrier.open());
  });

  it("should keep the car in when the payment is declined", () => {
    // GIVEN
    const { terminal, barrier, display } = mockDevices();
    const car = mock<Car>("car");
    terminal.charge.mockReturnValue("declined");

    // WHEN
    new Exit(terminal, barrier, display).accept(Any.integer(), car.left);

    // THEN
    expectConversation(barrier, display, car).toBe(() => display.showProblem("declined"));
  });
});
