import { Any, mock } from "@redbar/testkit";
import { describe, expect, it } from "vitest";
import { type Screen, tableDestination } from "../src/index.js";

describe("The table destination", () => {
  it("should print a row for a session", () => {
    // GIVEN
    const screen = mock<Screen>("screen");
    const table = tableDestination(screen);
    const [owner, target, expiryTime] = [Any.string(), Any.string(), Any.date()];

    // WHEN
    table.acceptOwner(owner);
    table.acceptTarget(target);
    table.acceptExpiryTime(expiryTime);
    table.done();

    // THEN
    expect(screen.printLine).toHaveBeenLastCalledWith(
      `${owner.padEnd(12)} | ${target.padEnd(16)} | ${expiryTime.toISOString()}`,
    );
  });
});
