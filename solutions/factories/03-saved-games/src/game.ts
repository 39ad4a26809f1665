export interface Game {
  pickUp(item: string): void;
  takeHit(damage: number): void;
  finishLevel(): void;
  /** Shows the level, and then the hero. */
  draw(): void;
}

export interface GameFactory {
  newGame(): Game;
  gameSavedIn(path: string): Promise<Game>;
}

export interface Screen {
  showLevel(level: number): void;
  showHero(health: number, items: readonly string[]): void;
}
