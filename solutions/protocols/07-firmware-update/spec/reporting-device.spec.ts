import { Any, expectConversation, mock } from "@redbar/testkit";
import { describe, it } from "vitest";
import type { Device } from "../src/device.js";
import { firmwareOf } from "../src/firmware.js";
import type { Progress } from "../src/given/progress.js";
import { reportingTo } from "../src/reporting-device.js";

interface Memory {
  written(address: number): void;
}

describe("A device that reports its progress", () => {
  it("should report after each page, rounded down", () => {
    // GIVEN
    const [memory, progress, serial] = [mock<Memory>("memory"), mock<Progress>("progress"), Any.string()];
    const device = reportingTo(progress, () => withPagesOfTwo(memory))(serial);

    // WHEN
    device.install(firmwareOf(Any.bytes(3)));

    // THEN
    expectConversation(memory, progress).toBe(() => {
      memory.written(0);
      progress.report(serial, 66);
      memory.written(2);
      progress.report(serial, 100);
    });
  });

  it("should report nothing again in a second attempt", () => {
    // GIVEN
    const [progress, serial] = [mock<Progress>("progress"), Any.string()];
    const device = reportingTo(progress, () => withPagesOfTwo(Any.role<Memory>()))(serial);
    const firmware = firmwareOf(Any.bytes(4));
    device.install(firmware);

    // WHEN
    device.install(firmware);

    // THEN
    expectConversation(progress).toBe(() => {
      progress.report(serial, 50);
      progress.report(serial, 100);
    });
  });
});

function withPagesOfTwo(memory: Memory): Device {
  return {
    install(firmware) {
      firmware.eachPage(2, ({ address }) => memory.written(address));
      return true;
    },
  };
}
