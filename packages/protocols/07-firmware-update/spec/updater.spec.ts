import { describe, expect, it } from "vitest";
import { SimulatedAlder } from "../src/given/vendor/alder.js";
import { createUpdater } from "../src/index.js";

describe("The updater", () => {
  it("should put an image of one page on a device", () => {
    // GIVEN
    const { updater, alder } = anUpdater();

    // WHEN
    const outcome = updater.update("A1", Uint8Array.of(7, 8));

    // THEN
    expect(outcome).toBe("updated");
    expect(alder.calls).toEqual(["A1 unlock", "A1 erase", "A1 seek 0", "A1 write 7,8", "A1 verify 7,8", "A1 lock"]);
  });
});

function anUpdater() {
  const alder = new SimulatedAlder(2);
  return { updater: createUpdater({ alder }), alder };
}
