import { describe, expect, it } from "vitest";
import { anUpdater } from "./an-updater.js";

describe("The updater", () => {
  it("should put an image on an Alder device", () => {
    // GIVEN
    const { updater, alder } = anUpdater();

    // WHEN
    const outcome = updater.update("A1", Uint8Array.of(7, 8));

    // THEN
    expect(outcome).toBe("updated");
    expect(alder.calls).toEqual(["A1 unlock", "A1 erase", "A1 seek 0", "A1 write 7,8", "A1 verify 7,8", "A1 lock"]);
  });
});
