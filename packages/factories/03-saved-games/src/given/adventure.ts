import type { Game, Screen } from "../game.js";
import type { Hero } from "./hero.js";
import type { Journey } from "./journey.js";

export class Adventure implements Game {
  constructor(
    private readonly hero: Hero,
    private readonly journey: Journey,
    private readonly screen: Screen,
  ) {}

  pickUp(item: string): void {
    this.hero.pickUp(item);
  }

  takeHit(damage: number): void {
    this.hero.takeHit(damage);
  }

  finishLevel(): void {
    this.journey.advance();
  }

  draw(): void {
    this.journey.drawOn(this.screen);
    this.hero.drawOn(this.screen);
  }
}
