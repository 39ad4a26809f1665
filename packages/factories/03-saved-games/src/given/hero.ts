import type { Screen } from "../game.js";
import type { Backpack } from "./backpack.js";

export const FULL_HEALTH = 100;

export class Hero {
  constructor(
    private health: number,
    private readonly backpack: Backpack,
  ) {}

  pickUp(item: string): void {
    this.backpack.stow(item);
  }

  takeHit(damage: number): void {
    this.health = Math.max(0, this.health - damage);
  }

  drawOn(screen: Screen): void {
    screen.showHero(this.health, this.backpack.contents());
  }
}
