import type { Disk, SaveFile } from "./disk.js";
import type { Game, GameFactory, Screen } from "./game.js";
import { Adventure } from "./given/adventure.js";
import { Backpack } from "./given/backpack.js";
import { CorruptSave } from "./given/corrupt-save.js";
import { Hero } from "./given/hero.js";
import { Journey } from "./given/journey.js";

export class AdventureFactory implements GameFactory {
  readonly #storage: Disk;
  readonly #display: Screen;

  constructor(disk: Disk, screen: Screen) {
    this.#storage = disk;
    this.#display = screen;
  }

  newGame(): Game {
    return new Adventure(new Hero(100, new Backpack(["torch"])), new Journey(1), this.#display);
  }

  async gameSavedIn(path: string): Promise<Game> {
    const file = await this.#storage.open(path);
    const read = async (): Promise<[string[] | undefined, number | undefined, number | undefined]> =>
      Promise.all([file.readList("items"), file.readNumber("health"), file.readNumber("level")]);
    const [items = [], health = 0, level = 0] = await read().finally(() => closeQuietly(file));
    if (!Number.isInteger(health) || health < 1 || health > 100) throw new CorruptSave("health");
    if (!Number.isInteger(level) || level < 1 || level > 12) throw new CorruptSave("level");
    return new Adventure(new Hero(health, new Backpack(items.slice())), new Journey(level), this.#display);
  }
}

async function closeQuietly(file: SaveFile): Promise<void> {
  try {
    await file.close();
  } catch {
    // What was read is good, or has an error of its own.
  }
}
