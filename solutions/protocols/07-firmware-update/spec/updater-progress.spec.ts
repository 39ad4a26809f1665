import { expectConversation } from "@redbar/testkit";
import { describe, it } from "vitest";
import { anUpdater } from "./an-updater.js";

describe("The updater's progress (rule 10)", () => {
  it.each(["A1", "B1"])("should be reported for %s", (serial) => {
    // GIVEN
    const { updater, progress } = anUpdater();

    // WHEN
    updater.update(serial, Uint8Array.of(7, 8, 9));

    // THEN
    expectConversation(progress).toBe(() => {
      progress.report(serial, 66);
      progress.report(serial, 100);
    });
  });
});
