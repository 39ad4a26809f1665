import { Any, expectConversation, mock } from "@redbar/testkit";
import { describe, it } from "vitest";
import type { Gates, Lock, Power, Sirens, SpecialForces } from "../../src/index.js";
import { WiredButton } from "../../src/old/wired-button.js";
import { WiredDetector } from "../../src/old/wired-detector.js";
import { WiredKeypad } from "../../src/old/wired-keypad.js";

describe("The site", () => {
  it("should be locked down when a detector sees a person", () => {
    // GIVEN
    const [gates, sirens] = [mock<Gates>("gates"), mock<Sirens>("sirens")];
    const [forces, power] = [mock<SpecialForces>("forces"), mock<Power>("power")];
    const zone = Any.string();

    // WHEN
    new WiredDetector(zone, gates, sirens, forces, power).see(80);

    // THEN
    expectConversation(gates, sirens, forces, power).toBe(() => {
      gates.close();
      sirens.sound();
      forces.callTo(zone, "top");
    });
  });

  it("should be locked down when a panic button is pressed", () => {
    // GIVEN
    const [gates, sirens] = [mock<Gates>("gates"), mock<Sirens>("sirens")];
    const [forces, power] = [mock<SpecialForces>("forces"), mock<Power>("power")];
    const zone = Any.string();

    // WHEN
    new WiredButton(zone, gates, sirens, forces, power).press();

    // THEN
    expectConversation(gates, sirens, forces, power).toBe(() => {
      gates.close();
      sirens.sound();
      forces.callTo(zone, "top");
    });
  });

  it("should be locked down after three wrong codes", () => {
    // GIVEN
    const [gates, sirens] = [mock<Gates>("gates"), mock<Sirens>("sirens")];
    const [forces, power] = [mock<SpecialForces>("forces"), mock<Power>("power")];
    const [zone, code] = [Any.string(), Any.string()];
    const keypad = new WiredKeypad(zone, code, Any.role<Lock>(), gates, sirens, forces, power);

    // WHEN
    keypad.enter(Any.otherThan(code));
    keypad.enter(Any.otherThan(code));
    keypad.enter(Any.otherThan(code));

    // THEN
    expectConversation(gates, sirens, forces, power).toBe(() => {
      gates.close();
      sirens.sound();
      forces.callTo(zone, "top");
    });
  });
});
