import { Any, expectConversation, mock } from "@redbar/testkit";
import { describe, it } from "vitest";
import { AdventureFactory, type Disk, type Screen } from "../src/index.js";

describe("A new game", () => {
  it("should start at level 1, in full health and with a torch (rule 1)", () => {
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

  it("should be created without the disk or the screen (rule 2)", () => {
    // GIVEN
    const [disk, screen] = [mock<Disk>("disk"), mock<Screen>("screen")];

    // WHEN
    new AdventureFactory(disk, screen).newGame();

    // THEN
    expectConversation(disk, screen).toBeSilent();
  });

  it("should go its own way, whatever happens in another (rule 3)", () => {
    // GIVEN
    const screen = mock<Screen>("screen");
    const factory = new AdventureFactory(Any.role<Disk>(), screen);
    const [played, untouched] = [factory.newGame(), factory.newGame()];
    const [item, damage] = [Any.string(), Any.integer({ min: 1, max: 99 })];

    // WHEN
    played.pickUp(item);
    played.takeHit(damage);
    played.finishLevel();
    played.draw();
    untouched.draw();

    // THEN
    expectConversation(screen).toBe(() => {
      screen.showLevel(2);
      screen.showHero(100 - damage, ["torch", item]);
      screen.showLevel(1);
      screen.showHero(100, ["torch"]);
    });
  });
});
