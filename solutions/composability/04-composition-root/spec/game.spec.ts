import { Any } from "@redbar/testkit";
import { describe, expect, it } from "vitest";
import { Game, type Level, type Outcome } from "../src/index.js";

describe("Game", () => {
  it("should play each level in turn with the whole army, and be won when they all are (rule 5)", () => {
    // GIVEN
    const army = Any.integer();
    const { levels, played } = levelsThatAre("won", "won", "won");

    // WHEN
    const outcome = new Game(levels).play(army);

    // THEN
    expect(outcome).toBe("won");
    expect(played).toEqual(levels.map((_, index) => ({ index, army })));
  });

  it("should stop at the first level that is lost (rule 6)", () => {
    // GIVEN
    const { levels, played } = levelsThatAre("won", "lost", "won");

    // WHEN
    const outcome = new Game(levels).play(Any.integer());

    // THEN
    expect(outcome).toBe("lost");
    expect(played.map(({ index }) => index)).toEqual([0, 1]);
  });
});

function levelsThatAre(...outcomes: Outcome[]) {
  const played: { index: number; army: number }[] = [];
  const levels = outcomes.map((outcome, index): Level => ({
    play(army) {
      played.push({ index, army });
      return outcome;
    },
  }));
  return { levels, played };
}
