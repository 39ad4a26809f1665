import { Any } from "@redbar/testkit";
import { describe, expect, it } from "vitest";
import { bySerial } from "../src/by-serial.js";
import type { Device } from "../src/device.js";

describe("bySerial", () => {
  it.each([
    ["B17", "birch"],
    ["17B", "alder"],
  ] as const)("should connect to %s through %s", (serial, maker) => {
    // GIVEN
    const devices = { alder: Any.role<Device>("alder"), birch: Any.role<Device>("birch") };
    const connect = bySerial({ alder: () => devices.alder, birch: () => devices.birch });

    // WHEN
    const device = connect(serial);

    // THEN
    expect(device).toBe(devices[maker]);
  });
});
