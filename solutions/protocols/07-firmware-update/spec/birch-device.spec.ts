import { Any, thrownBy } from "@redbar/testkit";
import { describe, expect, it } from "vitest";
import { firmwareOf } from "../src/firmware.js";
import { SimulatedBirch } from "../src/given/vendor/birch.js";
import { birchDevices } from "../src/makers/birch-device.js";

const firmware = firmwareOf(Uint8Array.of(7, 8, 9));

describe("A Birch device", () => {
  it("should wipe and program each sector in a session, and compare after it", () => {
    // GIVEN
    const sdk = new SimulatedBirch(2);

    // WHEN
    birchDevices(sdk)("B1").install(firmware);

    // THEN
    expect(sdk.calls).toEqual([
      "B1 beginSession",
      "B1 wipe 0",
      "B1 program 0 7,8",
      "B1 wipe 1",
      "B1 program 1 9",
      "B1 endSession",
      "B1 compare 7,8,9",
    ]);
  });

  it.each([
    { damagedChecks: 0, verified: true },
    { damagedChecks: 1, verified: false },
  ])("should answer $verified after $damagedChecks damaged checks", ({ damagedChecks, verified }) => {
    // GIVEN
    const sdk = new SimulatedBirch();
    sdk.damagedChecks = damagedChecks;

    // WHEN
    const answer = birchDevices(sdk)(Any.string()).install(firmware);

    // THEN
    expect(answer).toBe(verified);
  });

  it.each([
    { failing: "beginSession", calls: ["B1 beginSession"] },
    { failing: "wipe", calls: ["B1 beginSession", "B1 wipe 0", "B1 endSession"] },
  ])("should end up outside a session, and rethrow, when $failing fails", ({ failing, calls }) => {
    // GIVEN
    const [sdk, failure] = [new SimulatedBirch(), Any.error()];
    sdk.failAt(failing, failure);

    // WHEN
    const error = thrownBy(() => birchDevices(sdk)("B1").install(firmware));

    // THEN
    expect(error).toBe(failure);
    expect(sdk.calls).toEqual(calls);
  });
});
