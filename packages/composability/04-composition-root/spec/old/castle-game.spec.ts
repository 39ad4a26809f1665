import { describe, expect, it } from "vitest";
import { CastleGame } from "../../src/old/castle-game.js";

describe("CastleGame", () => {
  it.each([
    { army: 10, shown: ["Meadow: held"] },
    { army: 40, shown: ["Meadow: taken", "River: held"] },
    { army: 121, shown: ["Meadow: taken", "River: taken", "Mountain: taken", "The realm is yours"] },
  ])("should show how far an army of $army gets", ({ army, shown }) => {
    // GIVEN
    const lines: string[] = [];

    // WHEN
    new CastleGame({ show: (line) => lines.push(line) }).play(army);

    // THEN
    expect(lines).toEqual(shown);
  });
});
