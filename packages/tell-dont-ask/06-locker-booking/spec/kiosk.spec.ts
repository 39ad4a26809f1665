import { mock } from "@redbar/testkit";
import { describe, expect, it } from "vitest";
import { MemoryScreen } from "../src/given/vendor/screen.js";
import { Kiosk } from "../src/kiosk.js";
import type { Lockers } from "../src/locker-bank.js";

describe("Kiosk", () => {
  it("should take one locker and show it", () => {
    const [lockers, screen] = [mock<Lockers>("lockers"), new MemoryScreen()];
    lockers.take.mockReturnValue("A1");

    new Kiosk(lockers, screen).book("Ann", 40);

    expect(lockers.take).toHaveBeenCalledExactlyOnceWith(40);
    expect(screen.lines).toEqual(["Ann: locker A1"]);
  });

  it("should try once and show that no locker is free", () => {
    const [lockers, screen] = [mock<Lockers>("lockers"), new MemoryScreen()];
    lockers.take.mockReturnValue(undefined);

    new Kiosk(lockers, screen).book("Ann", 40);

    expect(lockers.take).toHaveBeenCalledExactlyOnceWith(40);
    expect(screen.lines).toEqual(["Ann: full"]);
  });
});
