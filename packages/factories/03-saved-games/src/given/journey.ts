import type { Screen } from "../game.js";

export const LAST_LEVEL = 12;

export class Journey {
  constructor(private level: number) {}

  advance(): void {
    this.level = Math.min(LAST_LEVEL, this.level + 1);
  }

  drawOn(screen: Screen): void {
    screen.showLevel(this.level);
  }
}
