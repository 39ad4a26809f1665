import type { Disk } from "./disk.js";
import type { Game, GameFactory, Screen } from "./game.js";

export class AdventureFactory implements GameFactory {
  constructor(
    private readonly disk: Disk,
    private readonly screen: Screen,
  ) {}

  newGame(): Game {
    throw new Error("Not implemented yet");
  }

  async gameSavedIn(_path: string): Promise<Game> {
    throw new Error("Not implemented yet");
  }
}
