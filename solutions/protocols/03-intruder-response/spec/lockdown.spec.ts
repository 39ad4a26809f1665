import { Any, expectConversation, mock, throwing, thrownBy } from "@redbar/testkit";
import { describe, expect, it } from "vitest";
import { type Gates, Lockdown, type Power, type Sirens, type SpecialForces } from "../src/index.js";

function aSite() {
  return {
    gates: mock<Gates>("gates"),
    sirens: mock<Sirens>("sirens"),
    forces: mock<SpecialForces>("forces"),
    power: mock<Power>("power"),
  };
}

describe("Lockdown", () => {
  it("should close the gates, sound the sirens and call the special forces (rule 1)", () => {
    // GIVEN
    const { gates, sirens, forces, power } = aSite();
    const zone = Any.string();

    // WHEN
    new Lockdown(gates, sirens, forces, power).intruderIn(zone);

    // THEN
    expectConversation(gates, sirens, forces, power).toBe(() => {
      gates.close();
      sirens.sound();
      forces.callTo(zone, "top");
    });
  });

  it("should cut the power and rethrow when the gates fail (rule 2)", () => {
    // GIVEN
    const { gates, sirens, forces, power } = aSite();
    const failure = Any.error();
    gates.close.mockImplementation(throwing(failure));

    // WHEN
    const thrown = thrownBy(() => new Lockdown(gates, sirens, forces, power).intruderIn(Any.string()));

    // THEN
    expect(thrown).toBe(failure);
    expectConversation(gates, sirens, forces, power).toBe(() => {
      gates.close();
      power.cut();
    });
  });

  it("should cut the power and rethrow when the sirens fail (rule 2)", () => {
    // GIVEN
    const { gates, sirens, forces, power } = aSite();
    const failure = Any.error();
    sirens.sound.mockImplementation(throwing(failure));

    // WHEN
    const thrown = thrownBy(() => new Lockdown(gates, sirens, forces, power).intruderIn(Any.string()));

    // THEN
    expect(thrown).toBe(failure);
    expectConversation(sirens, forces, power).toBe(() => {
      sirens.sound();
      power.cut();
    });
  });

  it("should cut the power and rethrow when the special forces can't be called (rule 2)", () => {
    // GIVEN
    const { gates, sirens, forces, power } = aSite();
    const [zone, failure] = [Any.string(), Any.error()];
    forces.callTo.mockImplementation(throwing(failure));

    // WHEN
    const thrown = thrownBy(() => new Lockdown(gates, sirens, forces, power).intruderIn(zone));

    // THEN
    expect(thrown).toBe(failure);
    expectConversation(forces, power).toBe(() => {
      forces.callTo(zone, "top");
      power.cut();
    });
  });
});
