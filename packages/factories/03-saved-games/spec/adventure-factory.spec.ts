import { Any, expectConversation, mock } from "@redbar/testkit";
import { describe, it } from "vitest";
import { AdventureFactory, type Disk, type Screen } from "../src/index.js";

describe("AdventureFactory", () => {
  it("should start a new game at level 1, in full health and with a torch", () => {
    // GIVEN
    const screen = mock<Screen>("screen");
    const game = new AdventureFactory(Any.role<Disk>(), screen).newGame();

    // WHEN
    game.draw();

    // THEN
    expectConversation(screen).toBe(() => {
      screen.showLevel(1);
      screen.showHero(100, ["torch"]);
    });
  });
});
