import { Any, thrownBy } from "@redbar/testkit";
import { describe, expect, it } from "vitest";
import { firmwareOf } from "../src/firmware.js";
import { SimulatedAlder } from "../src/given/vendor/alder.js";
import { alderDevices } from "../src/makers/alder-device.js";

const firmware = firmwareOf(Uint8Array.of(7, 8, 9));

describe("An Alder device", () => {
  it("should erase, write and verify while it is unlocked", () => {
    // GIVEN
    const sdk = new SimulatedAlder(2);

    // WHEN
    alderDevices(sdk)("A1").install(firmware);

    // THEN
    expect(sdk.calls).toEqual([
      "A1 unlock",
      "A1 erase",
      "A1 seek 0",
      "A1 write 7,8",
      "A1 seek 2",
      "A1 write 9",
      "A1 verify 7,8,9",
      "A1 lock",
    ]);
  });

  it.each([
    { failing: "unlock", calls: ["A1 unlock"] },
    { failing: "erase", calls: ["A1 unlock", "A1 erase", "A1 lock"] },
  ])("should end up locked, and rethrow, when $failing fails", ({ failing, calls }) => {
    // GIVEN
    const [sdk, failure] = [new SimulatedAlder(), Any.error()];
    sdk.failAt(failing, failure);

    // WHEN
    const error = thrownBy(() => alderDevices(sdk)("A1").install(firmware));

    // THEN
    expect(error).toBe(failure);
    expect(sdk.calls).toEqual(calls);
  });
});
