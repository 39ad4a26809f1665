import { Any, expectConversation, mock } from "@redbar/testkit";
import { describe, expect, it } from "vitest";
import type { Device } from "../src/device.js";
import { RetryingUpdater } from "../src/retrying-updater.js";

describe("RetryingUpdater", () => {
  it("should leave the device alone when the image is empty", () => {
    // GIVEN
    const device = mock<Device>("device");

    // WHEN
    const outcome = new RetryingUpdater(() => device).update(Any.string(), new Uint8Array());

    // THEN
    expect(outcome).toBe("empty");
    expectConversation(device).toBeSilent();
  });

  it.each([
    { failures: 0, attempts: 1, outcome: "updated" },
    { failures: 2, attempts: 3, outcome: "updated" },
    { failures: 3, attempts: 3, outcome: "corrupt" },
  ])("should answer $outcome after $failures failed attempts", ({ failures, attempts, outcome }) => {
    // GIVEN
    let made = 0;
    const device: Device = { install: () => ++made > failures };

    // WHEN
    const answer = new RetryingUpdater(() => device).update(Any.string(), Any.bytes());

    // THEN
    expect({ answer, made }).toEqual({ answer: outcome, made: attempts });
  });
});
