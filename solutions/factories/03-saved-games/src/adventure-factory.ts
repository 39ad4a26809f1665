import type { Disk } from "./disk.js";
import type { Game, GameFactory, Screen } from "./game.js";
import { Adventure } from "./given/adventure.js";
import { Backpack } from "./given/backpack.js";
import { FULL_HEALTH, Hero } from "./given/hero.js";
import { Journey } from "./given/journey.js";
import { type Progress, progressIn } from "./progress.js";

const START: Progress = { level: 1, health: FULL_HEALTH, items: ["torch"] };

export class AdventureFactory implements GameFactory {
  constructor(
    private readonly disk: Disk,
    private readonly screen: Screen,
  ) {}

  newGame(): Game {
    return this.gameAt(START);
  }

  async gameSavedIn(path: string): Promise<Game> {
    const file = await this.disk.open(path);
    try {
      return this.gameAt(await progressIn(file));
    } finally {
      await file.close();
    }
  }

  private gameAt({ level, health, items }: Progress): Game {
    const hero = new Hero(health, new Backpack([...items]));
    return new Adventure(hero, new Journey(level), this.screen);
  }
}
